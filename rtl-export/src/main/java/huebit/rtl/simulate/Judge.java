package huebit.rtl.simulate;

import huebit.rtl.SimulationReport.Failure;
import huebit.rtl.SimulationReport.Test;
import huebit.rtl.tools.Invocation;
import huebit.rtl.tools.Outcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows one run of a testbench. It passes only if the testbench says so once, for all the pixels
 * that are due, nothing complains, and the simulator ends well.
 */
final class Judge {
  private static final int MOST_FAILURES = 12;
  private static final int LAST_WORDS = 5;
  private static final String NUMBER = "(\\d{1,10})";
  private static final Pattern PASS =
      Pattern.compile("PASS: " + NUMBER + " pixels(?:, latency (\\d{1,9}))?");
  private static final Pattern FAIL =
      Pattern.compile(
          "FAIL: " + NUMBER + " error\\(s\\) in " + NUMBER + " pixels(?:, phase (\\w+))?");
  private static final Pattern ERROR = Pattern.compile("ERROR (\\w+): pixel " + NUMBER + ": (.*)");
  private static final Pattern VALUES =
      Pattern.compile("input (\\w+), expected (\\w+), got (\\w+)(?: in lane \\d)?");
  private static final Pattern PROGRESS = Pattern.compile("PROGRESS " + NUMBER);

  /** A ROM file that does not load as it should, or a failed assertion in the device. */
  private static final Pattern COMPLAINT = Pattern.compile("^ERROR|%Error|\\$readmem");

  private final String name;
  private final long first;
  private final long due;
  private final LongConsumer onProgress;
  private final List<Failure> failures = new ArrayList<>();
  private final List<Failure> complaints = new ArrayList<>();
  private int passes;
  private long pixels;
  private long errors;
  private @Nullable Integer latency;
  private @Nullable String phase;

  /** The run is to check {@code due} pixels, numbered from {@code first}. */
  Judge(String name, long first, long due, LongConsumer onProgress) {
    this.name = name;
    this.first = first;
    this.due = due;
    this.onProgress = onProgress;
  }

  Test run(Invocation testbench, Duration patience) {
    Outcome outcome =
        testbench
            .timeout(patience)
            .keptAliveBy(PROGRESS.asMatchPredicate())
            .onLine(this::hear)
            .run();
    if (failures.isEmpty() && (passes != 1 || pixels < due || errors > 0 || !outcome.succeeded())) {
      failures.add(unexplained(outcome, patience));
    }
    failures.addAll(complaints);
    return new Test(
        name,
        failures.isEmpty(),
        pixels,
        latency,
        phase,
        Math.max(errors, failures.size()),
        List.copyOf(failures),
        List.of());
  }

  private void hear(String line) {
    Matcher match = PROGRESS.matcher(line);
    if (match.matches()) {
      pixels = Long.parseLong(match.group(1));
      onProgress.accept(pixels);
    } else if (match.usePattern(PASS).matches()) {
      passes++;
      pixels = Long.parseLong(match.group(1));
      latency = match.group(2) == null ? null : Integer.valueOf(match.group(2));
    } else if (match.usePattern(FAIL).matches()) {
      errors = Math.max(1, Long.parseLong(match.group(1)));
      pixels = Long.parseLong(match.group(2));
      phase = "stream".equals(match.group(3)) ? null : match.group(3);
    } else if (match.usePattern(ERROR).matches()) {
      add(failures, failure(match.group(1), Long.parseLong(match.group(2)), match.group(3)));
    } else if (COMPLAINT.matcher(line).find()) {
      add(complaints, new Failure("simulator", null, line.strip(), null, null, null));
    }
  }

  private static void add(List<Failure> list, Failure failure) {
    if (list.size() < MOST_FAILURES) {
      list.add(failure);
    }
  }

  private static Failure failure(String kind, long pixel, String message) {
    Matcher values = VALUES.matcher(message);
    if (!values.matches()) {
      return new Failure(kind, pixel, message, null, null, null);
    }
    String text = kind.equals("unknown") ? "unknown bits: " + message : message;
    return new Failure(kind, pixel, text, values.group(1), values.group(2), values.group(3));
  }

  private Failure unexplained(Outcome outcome, Duration patience) {
    if (outcome.timedOut()) {
      String message =
          ("the simulation hangs here or just after: its clock stood still for %s s"
                  + " (--timeout sets that)")
              .formatted(patience.toSeconds());
      return failure("hang", first + pixels, message);
    }
    StringBuilder message =
        new StringBuilder(
            passes == 1 && pixels < due
                ? "the testbench checked " + pixels + " pixels where " + due + " are due"
                : "the run ended here or just after with no clean verdict, status "
                    + outcome.status());
    List<String> said =
        outcome.output().lines().filter(s -> !s.isBlank() && !s.startsWith("PROGRESS")).toList();
    said.subList(Math.max(0, said.size() - LAST_WORDS), said.size())
        .forEach(line -> message.append("\n    ").append(line.strip()));
    return failure("simulator", first + pixels, message.toString());
  }
}
