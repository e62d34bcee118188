package huebit.vectors.diagnosis;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.memory.Range;
import huebit.fixedpoint.sim.Interpreter;
import huebit.vectors.diagnosis.WordSuspects.Place;
import huebit.vectors.dump.Observation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/**
 * Looks for the code that one word must have had. It follows the error on a few pixels from coarse
 * steps to fine ones; a pixel of the evidence that refutes the result joins them, and it starts
 * again.
 */
final class CodeSearch {
  /** A code that gives all the evidence; {@code pinned} if neither neighbour does. */
  record Solution(long code, boolean pinned) {}

  private static final int FIRST_PROBES = 4;
  private static final int MAX_PROBES = 24;
  private static final int GRID = 32;
  private static final int BEAM = 4;

  private final Place place;
  private final Range range;
  private final Format format;
  private final List<Observation> evidence;
  private final List<Observation> probes;
  private final Interpreter interpreter;

  /** Where the output wraps, a small error can look like a large one. */
  private final long period;

  private long code;

  CodeSearch(Graph graph, Place place, Evidence evidence) {
    this.place = place;
    this.range = place.memory().fields().get(place.field()).range();
    this.format = place.memory().fields().get(place.field()).format();
    this.evidence = evidence.all();
    this.probes = new ArrayList<>(evidence.probes(FIRST_PROBES));
    this.interpreter =
        new Interpreter(
            graph,
            memory ->
                memory.equals(place.memory())
                    ? (at, field) ->
                        at == place.address() && field == place.field()
                            ? code
                            : memory.code(at, field)
                    : memory::code);
    boolean wraps =
        graph.signals().stream()
            .anyMatch(s -> s.op() instanceof Op.Fit fit && fit.overflow() == Overflow.WRAP);
    this.period = wraps ? 1L << graph.outputs().get(0).format().width() : Long.MAX_VALUE;
  }

  Place place() {
    return place;
  }

  /** Whether the word moves every wrong channel of the first few mismatches at all. */
  boolean canExplain() {
    long[] seeds = seeds();
    for (Observation pixel : probes) {
      long[] own = run(place.code(), pixel);
      long[] unmoved = new long[own.length];
      Arrays.setAll(unmoved, channel -> own[channel] ^ pixel.actual()[channel]);
      for (int i = 0; i < seeds.length && Arrays.stream(unmoved).anyMatch(d -> d != 0); i++) {
        long[] other = run(seeds[i], pixel);
        Arrays.setAll(unmoved, channel -> other[channel] == own[channel] ? unmoved[channel] : 0);
      }
      if (Arrays.stream(unmoved).anyMatch(difference -> difference != 0)) {
        return false;
      }
    }
    return true;
  }

  /** If following the error fails, up to {@code scanned} codes around the design's are tried. */
  Optional<Solution> solve(int scanned) {
    for (OptionalLong next = descend();
        next.isPresent() && probes.size() < MAX_PROBES;
        next = descend()) {
      if (fits(next.getAsLong())) {
        return Optional.of(likeliest(next.getAsLong()));
      }
    }
    boolean all = range.max() - range.min() < scanned;
    long from = all ? range.min() : moved(place.code(), -scanned / 2);
    long to = all ? range.max() : moved(place.code(), scanned / 2);
    OptionalLong found = LongStream.rangeClosed(from, to).filter(this::fits).findFirst();
    return found.isPresent() ? Optional.of(likeliest(found.getAsLong())) : Optional.empty();
  }

  private OptionalLong descend() {
    Map<Long, Long> losses = new HashMap<>();
    Comparator<Long> better =
        Comparator.<Long, Long>comparing(losses::get).thenComparing(Comparator.naturalOrder());
    Arrays.stream(seeds()).forEach(seed -> losses.computeIfAbsent(seed, this::loss));
    long step = Long.highestOneBit(Math.max(1, gridStep()));
    while (true) {
      List<Long> beam = losses.keySet().stream().sorted(better).limit(BEAM).toList();
      if (losses.getOrDefault(beam.get(0), 1L) == 0) {
        return OptionalLong.of(beam.get(0));
      }
      if (step == 0) {
        return OptionalLong.empty();
      }
      for (long centre : beam) {
        for (int times : new int[] {-2, -1, 1, 2}) {
          losses.computeIfAbsent(moved(centre, times * step), this::loss);
        }
      }
      step /= 2;
    }
  }

  /** Steps of every size from the design's code, and an even grid over all codes. */
  private long[] seeds() {
    LongStream steps =
        LongStream.range(0, Math.min(format.width(), 62))
            .flatMap(
                bit ->
                    LongStream.of(moved(place.code(), 1L << bit), moved(place.code(), -1L << bit)));
    LongStream grid = LongStream.rangeClosed(0, GRID).map(i -> moved(range.min(), i * gridStep()));
    return LongStream.concat(
            LongStream.of(range.min(), range.max()), LongStream.concat(steps, grid))
        .distinct()
        .toArray();
  }

  private long gridStep() {
    return Math.max(1, range.max() / GRID - range.min() / GRID);
  }

  private long loss(long trial) {
    long sum = 0;
    for (Observation pixel : probes) {
      long[] outputs = run(trial, pixel);
      for (int channel = 0; channel < outputs.length; channel++) {
        long error = Math.abs(outputs[channel] - pixel.actual()[channel]);
        sum += Math.min(error, period - error);
      }
    }
    return sum;
  }

  /** Whether a code gives all the evidence. A pixel that refutes it becomes a probe. */
  private boolean fits(long trial) {
    for (Observation pixel : probes) {
      if (!Arrays.equals(run(trial, pixel), pixel.actual())) {
        return false;
      }
    }
    for (Observation pixel : evidence) {
      if (!Arrays.equals(run(trial, pixel), pixel.actual())) {
        probes.add(pixel);
        return false;
      }
    }
    return true;
  }

  /** Of the run of codes that fit around one, a single flipped bit, or else the middle. */
  private Solution likeliest(long fitting) {
    long low = edge(fitting, -1);
    long high = edge(fitting, 1);
    if (low == high) {
      return new Solution(fitting, true);
    }
    LongStream flips =
        LongStream.range(0, format.width())
            .map(bit -> Overflow.WRAP.apply(place.code() ^ (1L << bit), format));
    long chosen =
        LongStream.concat(flips, LongStream.of(low + (high - low) / 2))
            .filter(each -> each >= low && each <= high && fits(each))
            .findFirst()
            .orElse(fitting);
    return new Solution(chosen, false);
  }

  /** The last code that fits in one direction: by doubling steps, then by halving them. */
  private long edge(long fitting, int direction) {
    long last = fitting;
    boolean growing = true;
    for (long step = 1; step > 0; step = growing ? 2 * step : step / 2) {
      long next = moved(last, direction * step);
      if (next != last && fits(next)) {
        last = next;
      } else {
        growing = false;
      }
    }
    return last;
  }

  private long[] run(long trial, Observation pixel) {
    code = trial;
    return interpreter.run(pixel.input());
  }

  /** A step that stops at the ends of the field's range. */
  private long moved(long from, long step) {
    return step >= 0
        ? from + Math.min(step, range.max() - from)
        : from - Math.min(-step, from - range.min());
  }
}
