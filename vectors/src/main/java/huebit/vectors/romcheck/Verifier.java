package huebit.vectors.romcheck;

import huebit.io.BadInputException;
import huebit.model.circuit.Circuit;
import huebit.vectors.RomOptions;
import huebit.vectors.RomVerdict;
import huebit.vectors.RomVerdict.CheckedFile;
import huebit.vectors.RomVerdict.Effect;
import huebit.vectors.RomVerdict.Mistake;
import huebit.vectors.Roms;
import huebit.vectors.layout.Cell;
import huebit.vectors.layout.RomMaps;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks files against a design, and says each mistake once however many files share it. */
public final class Verifier {
  /** So few wrong words are listed even when a mistake explains them. */
  private static final int FEW = 4;

  private final Circuit circuit;
  private final RomMaps maps;
  private final RomOptions options;
  private final WordList words;
  private final Map<List<String>, List<String>> filesByMistake = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  public Verifier(Circuit circuit, RomMaps maps, RomOptions options, int listed) {
    if (listed < 0) {
      throw new BadInputException("--show " + listed + ": 0 or more is due");
    }
    this.circuit = circuit;
    this.maps = maps;
    // The design itself shows which byte order a file has, so the default needs no warning.
    this.options = options.withByteOrder(options.byteOrder().orElse(ByteOrder.BIG_ENDIAN));
    this.words = new WordList(listed);
  }

  public RomVerdict verify(Roms.Source source) {
    RomFinder.Found found = new RomFinder(maps, options).find(source, warnings::add);
    List<CheckedFile> files = new ArrayList<>();
    List<FileCheck> faulty = new ArrayList<>();
    for (RomFinder.Pair pair : found.pairs()) {
      FileCheck check = FileCheck.of(pair, options, maps.all());
      warnings.addAll(check.file().warnings());
      files.add(check.counts());
      if (!check.counts().passed()) {
        faulty.add(check);
      }
    }
    faulty.forEach(check -> explain(check, faulty));
    List<Mistake> mistakes = new ArrayList<>();
    filesByMistake.forEach(
        (key, where) -> mistakes.add(new Mistake(key.get(0), key.get(1), where)));
    Effect effect = effect(faulty);
    return new RomVerdict(
        faulty.isEmpty() && found.lacking().isEmpty(),
        files,
        found.lacking(),
        found.unasked(),
        mistakes,
        words.words(),
        words.unlisted(),
        effect,
        List.copyOf(warnings));
  }

  private void explain(FileCheck check, List<FileCheck> faulty) {
    Reading right = Reading.right(check.map());
    // Of several mistakes that fit, the one that also fits most of the other files is taken.
    Optional<Reading> fit =
        check.fits().isEmpty()
            ? Optional.empty()
            : Optional.of(
                Collections.max(
                    check.fits(), Comparator.comparingLong(reading -> support(reading, faulty))));
    if (fit.isEmpty()) {
      words.add(check, right, "");
      noteLength(check, right);
    } else if (support(fit.get(), faulty) == 1 && fit.get().shift() == 0) {
      // One word is too little to call a mistake by, and some rounding fits any slip of 1 LSB.
      boolean telling = !fit.get().kind().equals("rounding");
      words.add(check, right, telling ? " (one possible cause: " + fit.get().text() + ")" : "");
      noteLength(check, right);
    } else {
      Reading mistake = fit.get();
      note(mistake.kind(), mistake.text(), check);
      boolean few = support(mistake, faulty) <= FEW && mistake.shift() == 0;
      words.add(check, few ? right : mistake, few ? "" : ", even allowing for the mistake below");
      noteLength(check, mistake);
    }
  }

  /** How many wrong words, in all the files, a mistake fits. */
  private static long support(Reading reading, List<FileCheck> faulty) {
    return faulty.stream()
        .filter(check -> check.fits().stream().anyMatch(fit -> fit.text().equals(reading.text())))
        .mapToLong(check -> check.counts().wrong())
        .sum();
  }

  private void noteLength(FileCheck check, Reading reading) {
    long end = WordList.endOfWords(check.image()) - reading.shift();
    int depth = reading.map().depth();
    long firstLost = end;
    while (firstLost < depth && reading.map().cells(firstLost).isEmpty()) {
      firstLost++;
    }
    // An offset moves words past an end of a file whose length is right.
    if (firstLost < depth && end + Math.max(0, reading.shift()) < depth) {
      Cell cell = reading.map().cells(firstLost).get(0);
      note(
          "short-file",
          "a short file: it ends after %s of %s words, before %s"
              .formatted(
                  end, depth, reading.map().memory().meaning(cell.address(), cell.field()).text()),
          check);
    } else if (end + Math.min(0, reading.shift()) > depth) {
      note(
          "long-file",
          "a long file: it runs to %s words where %s are due; a layout's depth allows unused words"
              .formatted(end, depth),
          check);
    }
  }

  private void note(String kind, String text, FileCheck check) {
    filesByMistake
        .computeIfAbsent(List.of(kind, text), key -> new ArrayList<>())
        .add(check.counts().file());
  }

  private @Nullable Effect effect(List<FileCheck> faulty) {
    Overlay overlay = new Overlay(circuit);
    try {
      faulty.forEach(
          check -> overlay.put(check.counts().file(), check.map(), check.image(), false));
    } catch (BadInputException e) {
      warnings.add("the effect is not defined: " + e.getMessage());
      return null;
    }
    if (!overlay.changesAnything()) {
      return null;
    }
    if (faulty.stream()
        .anyMatch(check -> check.counts().missing() + check.counts().unknown() > 0)) {
      warnings.add("the effect leaves out missing and unknown words, which could hold anything");
    }
    return new WorstCase(circuit, overlay.circuit()).find();
  }
}
