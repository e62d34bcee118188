package huebit.rtl.simulate;

import huebit.io.BadInputException;
import huebit.model.Design;
import huebit.rtl.KitOptions;
import huebit.rtl.SimulationReport.Failure;
import huebit.rtl.SimulationReport.Test;
import huebit.rtl.kit.StoredKit;
import huebit.rtl.testbench.Layout;
import huebit.vectors.Dumps;
import huebit.vectors.RomLayout;
import huebit.vectors.RomVerdict;
import huebit.vectors.Roms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Holds the ROM files that have changed against the design. No vector shows a wrong word that no
 * output depends on, nor one in a file that the RTL does not load, yet a team may ship either.
 */
record RomAudit(StoredKit kit) {
  private static final int LISTED_WORDS = 5;
  private static final String CLOSING = "(Not checked|FAIL): .*";
  private static final String INPUT = Layout.VECTORS + Layout.INPUT;
  private static final String EXPECTED = Layout.VECTORS + Layout.EXPECTED;

  /** A failed test, if one of the changed files no longer holds the design's words. */
  Optional<Test> of(List<String> changed) {
    List<String> files =
        changed.stream()
            .filter(path -> path.startsWith(Layout.ROM) && Files.exists(file(path)))
            .toList();
    if (files.isEmpty()) {
      return Optional.empty();
    }
    try {
      return audit(kit.design(), files, changed.contains(EXPECTED));
    } catch (BadInputException e) {
      return failed(
          List.of(failure("the changed ROM files cannot be checked: " + e.getMessage())),
          List.of());
    }
  }

  private Optional<Test> audit(Design design, List<String> files, boolean otherVectors) {
    if (otherVectors && !gives(design)) {
      return Optional.empty(); // Other contents, with vectors of their own: those decide.
    }
    List<Failure> failures = new ArrayList<>();
    List<String> details = new ArrayList<>();
    for (String path : files) {
      try {
        RomVerdict verdict = verify(design, path);
        if (!verdict.passed()) {
          failures.add(failure(path + " does not hold the design's words"));
          verdict.lines().stream().takeWhile(line -> !line.matches(CLOSING)).forEach(details::add);
        }
      } catch (BadInputException e) {
        failures.add(failure(String.valueOf(e.getMessage())));
      }
    }
    return failures.isEmpty() ? Optional.empty() : failed(failures, details);
  }

  private static Optional<Test> failed(List<Failure> failures, List<String> details) {
    return Optional.of(new Test("roms", false, 0, null, null, failures.size(), failures, details));
  }

  private boolean gives(Design design) {
    try {
      return Dumps.compare(design, file(INPUT), file(EXPECTED), Diagnosis.BRIEFLY).passed();
    } catch (BadInputException e) {
      return false;
    }
  }

  private RomVerdict verify(Design design, String path) {
    KitOptions options = kit.options();
    RomLayout layout =
        options
            .layout()
            .filter(given -> path.startsWith(Layout.LAID_OUT_ROM))
            .map(RomLayout::read)
            .orElse(RomLayout.DEFAULT);
    String memory = path.replaceAll(".*/|\\..*", "");
    return Roms.of(design, layout, options.romOptions())
        .verify(Roms.Source.of(file(path), memory), LISTED_WORDS);
  }

  private Path file(String path) {
    return kit.folder().resolve(path);
  }

  private static Failure failure(String message) {
    return new Failure("rom", null, message, null, null, null);
  }
}
