package huebit.explore.report;

import static huebit.explore.report.Datasheet.count;

import huebit.explore.SweepResult;
import huebit.explore.sweep.SweepText;
import huebit.io.html.Page;
import huebit.io.html.Section;
import huebit.io.text.Numbers;
import java.util.List;

/** What only a sweep knows: each channel, the worst inputs, overflows and the signals' ranges. */
final class SweepPart {
  private static final int DECIMALS = 4;

  private SweepPart() {}

  /** Goes on with the section that {@link ErrorPart} began. */
  static void addErrors(Page page, Section errors, SweepResult sweep) {
    if (sweep.stopped()) {
      page.warning("the sweep stopped at an error past its limit; other inputs may be worse.");
    }
    if (sweep.shards() > 1) {
      page.warning("this is only shard " + sweep.shard() + " of " + sweep.shards() + ".");
    }
    page.figure(
        "RMS error",
        Numbers.fixed(sweep.rmsError(), 3),
        "LSB; bias " + Numbers.fixed(sweep.meanError(), 3));
    page.figure(
        "Inputs",
        count(sweep.pixels()),
        sweep.exhaustive() ? "all that there are" : "of " + count(sweep.inputs()));
    SweepResult.Difference difference = sweep.ciede2000();
    if (difference != null) {
      page.figure(
          "CIEDE2000",
          Numbers.fixed(difference.max(), 2),
          "the largest; mean " + Numbers.fixed(difference.mean(), 2));
      if (!difference.histogram().isEmpty()) {
        errors.add(
            ErrorPart.histogram("Colour difference", "CIEDE2000", "", difference.histogram())
                .wide(),
            "Between the colours of the circuit's output and the reference's.");
      }
    }
    errors.table(
        "Each channel, in LSB",
        List.of("Channel", "Largest", "RMS", "Bias", "Derived bound", "Worst input"),
        sweep.channels().stream().map(SweepPart::row).toList());
    if (sweep.maxError() > 0) {
      errors.table(
          "The worst inputs",
          List.of("Input", "Channel", "Circuit", "Reference", "Error, LSB"),
          sweep.worst().stream().map(worst -> row(sweep, worst)).toList());
    }
  }

  static void addRanges(Page page, SweepResult sweep) {
    if (!sweep.signals().isEmpty()) {
      Section ranges = page.section("Ranges");
      SweepText.ranges(sweep).forEach(ranges::text);
      ranges.table(
          "The codes that each signal took",
          List.of("Signal", "Block", "Format", "Bits", "Bits used", "Lowest", "Highest"),
          sweep.signals().stream().map(SweepPart::row).toList());
    }
  }

  private static List<String> row(SweepResult.Channel channel) {
    Double bound = channel.errorBound();
    return List.of(
        channel.name(),
        Numbers.fixed(channel.maxError(), DECIMALS),
        Numbers.fixed(channel.rmsError(), DECIMALS),
        Numbers.fixed(channel.meanError(), DECIMALS),
        bound == null ? "-" : Numbers.fixed(bound, DECIMALS),
        Numbers.spaced(channel.worstInput()));
  }

  private static List<String> row(SweepResult sweep, SweepResult.Worst worst) {
    return List.of(
        Numbers.spaced(worst.input()),
        sweep.channels().get(worst.channel()).name(),
        Integer.toString(worst.output()),
        Numbers.fixed(worst.reference(), DECIMALS),
        Numbers.fixed(worst.error(), DECIMALS));
  }

  private static List<String> row(SweepResult.SignalRange signal) {
    return List.of(
        signal.name(),
        signal.block(),
        signal.format(),
        Integer.toString(signal.width()),
        Integer.toString(signal.usedWidth()),
        count(signal.min()),
        count(signal.max()));
  }
}
