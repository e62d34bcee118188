package huebit.explore.sweep;

import huebit.explore.SweepResult;
import huebit.explore.SweepResult.Bin;
import huebit.explore.SweepResult.Channel;
import huebit.explore.SweepResult.Difference;
import huebit.explore.SweepResult.GreyRamp;
import huebit.explore.SweepResult.Overflows;
import huebit.explore.SweepResult.SignalRange;
import huebit.explore.SweepResult.Slope;
import huebit.explore.SweepResult.Worst;
import huebit.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A sweep's result as lines for people. */
public final class SweepText {
  private static final int BAR = 40;
  private static final int BINS_PER_LINE = 4;
  private static final int WORST_SHOWN = 5;

  private final SweepResult result;
  private final List<String> lines = new ArrayList<>();
  private final String nameColumn;

  private SweepText(SweepResult result) {
    this.result = result;
    int longest = result.channels().stream().mapToInt(c -> c.name().length()).max().orElse(0);
    this.nameColumn = "%-" + Math.max("Error (LSB)".length(), longest) + "s";
  }

  public static List<String> of(SweepResult result, boolean withSignals) {
    SweepText text = new SweepText(result);
    text.coverage();
    text.errors();
    text.worst();
    text.histogram();
    text.lines.add("");
    if (result.ciede2000() != null) {
      text.difference(result.ciede2000());
    }
    text.lines.addAll(ranges(result));
    text.signals(withSignals);
    int end = text.lines.size();
    return List.copyOf(text.lines.subList(0, text.lines.get(end - 1).isEmpty() ? end - 1 : end));
  }

  /** The lines on overflows and the grey ramp. */
  public static List<String> ranges(SweepResult result) {
    SweepText text = new SweepText(result);
    if (result.overflows() != null && result.pixels() > 0) {
      text.overflows(result.overflows());
    }
    if (result.greyRamp() != null) {
      text.greyRamp(result.greyRamp());
    }
    return text.lines;
  }

  private void coverage() {
    String shard = result.shards() > 1 ? ", shard " + result.shard() + "/" + result.shards() : "";
    String covered =
        result.exhaustive()
            ? format("all %,d inputs", result.inputs())
            : format("%,d of %,d inputs", result.pixels(), result.inputs())
                + (result.sampled() ? ", sampled" : "")
                + (result.searched() > 0 ? format(", and a search of %,d", result.searched()) : "");
    add("%s%s: %s", result.design(), shard, covered);
    if (result.stopped()) {
      add("The input %s is past the limit.", Numbers.spaced(result.worstInput()));
    }
    if (result.undecided()) {
      add("The limit is NOT PROVEN: only a sample keeps to it; --exhaustive tries every input.");
    }
    if (!result.exhaustive()) {
      add("Each maximum is a LOWER BOUND: an input that was not tried may be worse.");
    }
  }

  private void errors() {
    lines.add("");
    add(
        nameColumn + " %10s %10s %10s %10s  worst input",
        "Error (LSB)",
        "max",
        "rms",
        "mean",
        "bound");
    for (Channel c : result.channels()) {
      row(c.name(), c.maxError(), c.rmsError(), c.meanError(), c.errorBound(), c.worstInput());
    }
    row(
        "overall",
        result.maxError(),
        result.rmsError(),
        result.meanError(),
        result.errorBound(),
        result.worstInput());
  }

  private void row(
      String name, double max, double rms, double mean, @Nullable Double bound, List<Integer> at) {
    boolean counted = result.pixels() > 0;
    add(
        nameColumn + " %10s %10s %10s %10s  %s",
        name,
        figure(max),
        counted ? figure(rms) : "-",
        counted ? figure(mean) : "-",
        bound == null ? "-" : figure(bound),
        Numbers.spaced(at));
  }

  private void worst() {
    if (result.maxError() > 0) {
      lines.add("");
      add(
          "%-18s " + nameColumn + " %7s %12s %11s",
          "Worst inputs",
          "channel",
          "model",
          "reference",
          "error");
      for (Worst w : result.worst().subList(0, Math.min(WORST_SHOWN, result.worst().size()))) {
        add(
            "%-18s " + nameColumn + " %7d %12s %11s",
            Numbers.spaced(w.input()),
            result.channels().get(w.channel()).name(),
            w.output(),
            figure(w.reference()),
            figure(w.error()));
      }
    }
  }

  private void histogram() {
    if (result.histogram().isEmpty() || result.maxError() < 1e-4) {
      return;
    }
    Bin first = result.histogram().get(0);
    double width = BINS_PER_LINE * (first.to() - first.from());
    SortedMap<Integer, Long> rows = new TreeMap<>();
    result
        .histogram()
        .forEach(b -> rows.merge((int) Math.floor(b.from() / width), b.count(), Long::sum));
    double most = (double) rows.values().stream().mapToLong(count -> count).max().orElse(1);
    lines.add("");
    lines.add("Histogram, all channels");
    rows.forEach(
        (row, count) ->
            add(
                "%11s to %11s %,15d %s",
                figure(row * width),
                figure((row + 1) * width),
                count,
                "#".repeat((int) Math.ceil(BAR * (double) count / most))));
  }

  private void difference(Difference d) {
    add(
        "CIEDE2000: max %s at %s, rms %s, mean %s",
        figure(d.max()), Numbers.spaced(d.worstInput()), figure(d.rms()), figure(d.mean()));
  }

  private void overflows(Overflows o) {
    List<String> channels = new ArrayList<>();
    for (int i = 0; i < result.channels().size(); i++) {
      channels.add(result.channels().get(i).name() + " " + share(o.saturatedByChannel().get(i)));
    }
    add(
        "Output saturates: %s%s",
        pixels(o.saturated()), o.saturated() == 0 ? "" : "; " + String.join(", ", channels));
    if (o.saturatedInside() > 0) {
      add("An earlier stage saturates: %s", pixels(o.saturatedInside()));
    }
    add(
        "Wraps: %s%s",
        pixels(o.wrapped()), o.wrapped() == 0 ? "" : ", which the bound does not cover");
  }

  private void greyRamp(GreyRamp ramp) {
    Integer spread = ramp.maxSpread();
    String chroma = "chroma up to " + Numbers.fixed(ramp.maxChroma(), 2);
    String cast = spread == null ? chroma : "channels differ by up to " + spread + " LSB";
    boolean neutral = spread == null ? ramp.maxChroma() == 0 : spread == 0;
    String neutrality =
        neutral ? "neutral" : cast + " at " + Numbers.spaced(ramp.leastNeutralInput());
    add("Grey ramp: %s; %s", neutrality, ramp.monotonic() ? "monotonic" : "not monotonic");
    for (int i = 0; i < ramp.channels().size(); i++) {
      Slope slope = ramp.channels().get(i);
      if (slope.reversals() > 0) {
        add(
            "  %s %s on %,d of %,d steps (the reference on %,d), most by %d LSB at %s",
            result.channels().get(i).name(),
            slope.rising() ? "falls" : "rises",
            slope.reversals(),
            ramp.steps() - 1,
            slope.referenceReversals(),
            slope.largestReversal(),
            Numbers.spaced(slope.reversalInput()));
      }
    }
  }

  private void signals(boolean each) {
    List<SignalRange> signals = result.signals();
    if (signals.isEmpty()) {
      return;
    }
    add(
        "Signals: %d of %d were seen to need fewer bits than they have%s",
        signals.stream().filter(signal -> signal.usedWidth() < signal.width()).count(),
        signals.size(),
        each ? "" : " (--signals lists all)");
    if (each) {
      String row = "%-26s %-8s %5s %5s %14s %14s";
      lines.add("");
      add(row, "Signal", "format", "width", "used", "lowest code", "highest code");
      signals.forEach(
          s -> add(row, s.name(), s.format(), s.width(), s.usedWidth(), s.min(), s.max()));
    }
  }

  private String pixels(long count) {
    return count == 0 ? "never" : format("%,d pixels (%s)", count, share(count));
  }

  private String share(long count) {
    double percent = 100.0 * (double) count / (double) result.pixels();
    return count > 0 && percent < 0.001 ? "<0.001%" : Numbers.rounded(percent, 3) + "%";
  }

  private static String figure(double value) {
    return Numbers.fixed(value, 4);
  }

  private void add(String pattern, Object... values) {
    lines.add(format(pattern, values).stripTrailing());
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
