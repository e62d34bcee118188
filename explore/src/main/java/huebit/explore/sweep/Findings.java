package huebit.explore.sweep;

import huebit.explore.SweepResult;
import huebit.explore.SweepResult.Bin;
import huebit.explore.SweepResult.Channel;
import huebit.explore.SweepResult.Difference;
import huebit.explore.SweepResult.SignalRange;
import huebit.explore.SweepResult.Worst;
import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** The counts of a sweep or of one shard, from which every figure follows. */
public record Findings(Survey survey, int shard, int shards, Tally.Stored tally) {
  public SweepResult result() {
    int count = survey.channels().size();
    ErrorTally sum = new ErrorTally();
    tally.errors().subList(0, count).forEach(sum::add);
    ErrorTally.Stored all = sum.stored();
    List<SortedMap<Integer, Long>> classes = new ArrayList<>();
    tally.errors().subList(0, count).forEach(errors -> classes.add(errors.histogram()));
    classes.add(all.histogram());
    List<List<Bin>> bins = Histogram.bins(classes);
    List<Channel> channels =
        IntStream.range(0, count).mapToObj(i -> channel(i, bins.get(i))).toList();
    return new SweepResult(
        survey.design(),
        survey.inputs(),
        tally.pixels(),
        tally.searched(),
        tally.pixels() == survey.inputs(),
        survey.pixels() < survey.inputs(),
        tally.stopped(),
        !tally.stopped() && survey.cannotProveLimit(),
        shard,
        shards,
        all.max(),
        all.rms(count * tally.pixels()),
        all.mean(count * tally.pixels()),
        all.worstInput(),
        survey.bounds().isEmpty() ? null : Collections.max(survey.bounds()),
        channels,
        bins.get(count),
        worst(channels),
        survey.lean() ? null : Alarms.result(tally.overflows(), count),
        survey.greyRamp(),
        IntStream.range(0, survey.signals().size()).mapToObj(this::signal).toList(),
        survey.ciede2000() ? difference(tally.errors().get(count)) : null);
  }

  private Channel channel(int index, List<Bin> bins) {
    ErrorTally.Stored errors = tally.errors().get(index);
    return new Channel(
        survey.channels().get(index),
        errors.max(),
        errors.rms(tally.pixels()),
        errors.mean(tally.pixels()),
        errors.worstInput(),
        survey.bounds().isEmpty() ? null : survey.bounds().get(index),
        bins,
        errors.worst().stream()
            .map(
                e -> new Worst(Block.codes(e.input()), index, e.output(), e.reference(), e.error()))
            .toList());
  }

  private static List<Worst> worst(List<Channel> channels) {
    Set<List<Integer>> seen = new HashSet<>();
    return channels.stream()
        .flatMap(channel -> channel.worst().stream())
        .sorted(
            Comparator.<Worst>comparingDouble(worst -> -Math.abs(worst.error()))
                .thenComparingInt(worst -> worst.input().get(0))
                .thenComparingInt(worst -> worst.input().get(1))
                .thenComparingInt(worst -> worst.input().get(2)))
        .filter(worst -> seen.add(worst.input()))
        .limit(Ranking.SIZE)
        .toList();
  }

  private SignalRange signal(int index) {
    Survey.Watched signal = survey.signals().get(index);
    Range seen = tally.ranges().get(index);
    Format used = Format.holding(BigInteger.valueOf(seen.min()), BigInteger.valueOf(seen.max()), 0);
    return new SignalRange(
        signal.name(),
        signal.block(),
        signal.format(),
        signal.width(),
        seen.min(),
        seen.max(),
        used.width());
  }

  private Difference difference(ErrorTally.Stored errors) {
    return new Difference(
        errors.max(),
        errors.rms(tally.pixels()),
        errors.mean(tally.pixels()),
        errors.worstInput(),
        Histogram.bins(List.of(errors.histogram())).get(0));
  }
}
