package huebit.vectors.dump;

import huebit.fixedpoint.sim.Trace;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.model.circuit.Circuit;
import huebit.vectors.DumpReport;
import huebit.vectors.DumpReport.Explanation;
import huebit.vectors.DumpReport.Failure;
import huebit.vectors.DumpReport.Mismatch;
import huebit.vectors.Dumps;
import huebit.vectors.diagnosis.Diagnosis;
import huebit.vectors.diagnosis.Evidence;
import huebit.vectors.pixels.HexLines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One run of {@code compare}: a dump that passes is read once, and one that fails a few times. */
public final class Comparison {
  private record Finding(Differences differences, List<Explanation> explanations) {}

  private final Circuit circuit;
  private final Recording recording;
  private final Dumps.Options options;
  private final List<Failure> failures = new ArrayList<>();

  private Comparison(Circuit circuit, Recording recording, Dumps.Options options) {
    this.circuit = circuit;
    this.recording = recording;
    this.options = options;
  }

  public static DumpReport run(Circuit circuit, Path input, Path actual, Dumps.Options options) {
    if (input.toString().equals("-") && actual.equals(input)) {
      throw new BadInputException("--input and --actual cannot both be standard input");
    }
    try (Replay given = Replay.of(input);
        Replay dump = Replay.of(actual)) {
      try {
        Recording recording = new Recording(circuit.chain(), given.file(), dump.file(), options);
        return new Comparison(circuit, recording, options).report(given.name(), dump.name());
      } catch (BadInputException e) {
        throw given.temporary() || dump.temporary()
            ? new BadInputException(given.renamed(dump.renamed(String.valueOf(e.getMessage()))))
            : e;
      }
    }
  }

  private DumpReport report(String input, String actual) {
    Differences asked = new Differences(circuit, recording, options.skip().orElse(0), options);
    if (asked.lengths.input() == 0) {
      throw BadInputException.in(input, "it holds no pixels, so there is nothing to compare");
    }
    Finding finding =
        examined(asked.faults() == 0 || asked.lengths.dump() == 0 ? asked : aligned(asked));
    Differences found = finding.differences();
    noteFailures(found);
    List<Observation> wrong = found.mismatches.sample();
    return new DumpReport(
        failures.isEmpty(),
        circuit.chain().name(),
        actual,
        found.lengths.input(),
        found.mismatches.seen(),
        found.unknown,
        found.missing(),
        found.extra(),
        found.offset,
        options.tolerance(),
        found.maxError(),
        List.copyOf(failures),
        found.channels(),
        found.first.stream().map(this::traced).toList(),
        wrong.isEmpty() ? List.of() : Clusters.of(circuit, wrong, found.known.sample()),
        finding.explanations(),
        warnings(actual));
  }

  /**
   * Swapped channels, say, leave no pixel right at any offset. The dump's surplus is then taken as
   * its offset if an explanation proves it.
   */
  private Finding examined(Differences found) {
    Finding asFound = new Finding(found, explained(found));
    long surplus = found.lengths.dump() - found.lengths.input();
    boolean baffling =
        failures.isEmpty()
            && asFound.explanations().isEmpty()
            && 2 * found.mismatches.seen() > found.known.seen();
    if (!baffling || surplus <= 0 || surplus == found.offset) {
      return asFound;
    }
    Differences late = new Differences(circuit, recording, surplus, options);
    List<Explanation> proof = late.mismatches.seen() < ReportText.FEW ? List.of() : explained(late);
    if (proof.isEmpty()) {
      return asFound;
    }
    noteOffset(surplus);
    return new Finding(late, proof);
  }

  private List<Explanation> explained(Differences found) {
    if (found.mismatches.seen() == 0) {
      return List.of();
    }
    Evidence evidence = new Evidence(found.mismatches.sample(), found.known.sample());
    return Diagnosis.of(circuit, evidence, visitor -> recording.walk(found.offset, visitor));
  }

  /** The differences at the dump's true offset, which fails unless the options allow it. */
  private Differences aligned(Differences asked) {
    Optional<Long> better = new OffsetFinder(circuit, recording, asked, options.tolerance()).find();
    if (better.isEmpty()) {
      return asked;
    }
    long offset = better.get();
    long moved = offset - asked.offset;
    Differences shifted = new Differences(circuit, recording, offset, options);
    if (asked.firstFault() != Differences.NONE
        && shifted.firstFault() < asked.firstFault() - Math.abs(moved)) {
      fail(
          "offset",
          "the dump falls out of step at pixel %s, as if %s had been %s there",
          asked.firstFault(),
          Words.count(Math.abs(moved), "pixel"),
          moved > 0 ? "put in" : "dropped");
      return asked;
    }
    if (shifted.faults() >= asked.faults()) {
      return asked;
    }
    noteOffset(offset);
    return shifted;
  }

  private void noteOffset(long offset) {
    long allowed = options.skip().orElse(offset);
    if (offset < 0) {
      fail(
          "offset",
          "an offset of %s: the dump lacks the first %s",
          offset,
          Words.count(-offset, "pixel"));
    } else if (offset != allowed) {
      fail(
          "offset",
          "a pipeline offset of %s%s; --skip %s or --skip auto allows it",
          Words.count(offset, "pixel"),
          allowed > 0 ? ", not " + allowed : "",
          offset);
    }
  }

  private void noteFailures(Differences found) {
    long pixels = found.lengths.input();
    if (found.lengths.dump() == 0) {
      fail("length", "the dump is empty: all %s are missing", Words.count(pixels, "pixel"));
    } else if (found.missing() > 0) {
      fail(
          "length",
          "%s of %s missing from the dump",
          found.missing(),
          Words.count(pixels, "pixel"));
    }
    if (found.extra() > 0) {
      fail("length", "%s after the last of %s", Words.count(found.extra(), "extra pixel"), pixels);
    }
    if (found.unknown > 0) {
      fail(
          "unknown",
          "%s, the first at pixel %s",
          Words.count(found.unknown, "unknown (x) pixel"),
          found.firstUnknown);
    }
    if (found.mismatches.seen() > 0) {
      fail(
          "values",
          "%s of %s differ, by up to %s LSB%s; the first is pixel %s",
          found.mismatches.seen(),
          Words.count(pixels, "pixel"),
          found.maxError(),
          options.tolerance() > 0 ? " where " + options.tolerance() + " is allowed" : "",
          found.firstMismatch);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void fail(String check, String pattern, Object... values) {
    failures.add(new Failure(check, String.format(Locale.ROOT, pattern, values)));
  }

  private List<String> warnings(String actual) {
    List<String> warnings = new ArrayList<>();
    DumpSyntax syntax = recording.syntax();
    boolean named = HexLines.isNamedHex(actual) || syntax.prefixed();
    if (syntax.hex() && !named && options.radix() == Dumps.Radix.AUTO) {
      warnings.add(actual + ": read as hex; --actual-format hex or decimal settles it");
    }
    try (DumpReader dump = recording.openDump()) {
      dump.next();
      if (dump.titleLines() > 0) {
        String lines = Words.count(dump.titleLines(), "line");
        warnings.add(actual + ": passed over " + lines + " of text before the first pixel");
      }
    }
    return warnings;
  }

  private Mismatch traced(Observation pixel) {
    Trace trace = circuit.interpreter().trace(pixel.input());
    return new Mismatch(
        pixel.index(),
        listed(pixel.input()),
        listed(trace.outputs()),
        listed(pixel.actual()),
        trace.byBlock());
  }

  private static List<Integer> listed(long[] codes) {
    return Arrays.stream(codes).mapToObj(code -> (int) code).toList();
  }
}
