package huebit.explore.sweep;

import huebit.explore.SweepOptions;
import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import huebit.fixedpoint.sim.RangeMeter;
import huebit.fixedpoint.sim.Simulator;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.model.circuit.Circuit;
import huebit.model.image.Appearance;
import huebit.model.stage.Reference;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.apache.commons.math3.util.ArithmeticUtils;

/** One run of a sweep. */
public final class Sweeper {
  /** A sample of this size finds ranges that few other pixels leave. */
  private static final long PILOT_PIXELS = 1 << 15;

  private final Design design;
  private final SweepOptions options;
  private final Format format;
  private final int channels;
  private final Inputs inputs;
  private final Reference.Batch reference;
  private final List<Signal> signals;
  private final Optional<RangeMeter> meter;
  private final Simulator simulator;
  private final Tally tally;
  private final List<List<Ranking.Entry>> noneKnown;
  private volatile List<List<Ranking.Entry>> knownWorst;

  public Sweeper(Design design, SweepOptions options) {
    Circuit circuit = design.circuit();
    this.design = design;
    this.options = options;
    this.format = design.input();
    this.channels = design.outputNames().size();
    this.inputs = new Inputs(format, options.pixelsOf(Inputs.countOf(format)), options.seed());
    this.reference = matching(design, options.reference().orElse(design)).reference().batch();
    int measures = channels + (options.ciede2000() ? 1 : 0);
    this.tally = new Tally(measures);
    this.noneKnown = Collections.nCopies(measures, List.of());
    this.knownWorst = noneKnown;
    if (options.lean()) {
      signals = List.of();
      meter = Optional.empty();
      simulator = circuit.simulator();
    } else {
      signals = Alarms.watched(circuit);
      meter = Optional.of(new RangeMeter(circuit.flatGraph(), signals));
      List<Range> known = pilotRanges(meter.get(), format);
      tally.widen(known);
      simulator = Alarms.simulator(circuit.flatGraph(), signals, known);
    }
  }

  public Findings run(Progress progress) {
    if (!stopsAtOnce()) {
      long first = inputs.chunks() * (options.shard() - 1) / options.shards();
      long count = inputs.chunks() * options.shard() / options.shards() - first;
      simulator.expect(count * inputs.chunkSize());
      new InOrder<Chunk>(
              count,
              options.threads(),
              chunk -> {
                tally.add(chunk);
                knownWorst = tally.worst();
                progress.report("sweep", tally.pixels(), count * inputs.chunkSize());
                return !isOverLimit();
              })
          .run(() -> scanner(first, count));
    }
    return new Findings(
        Survey.of(design, options, inputs, signals),
        options.shard(),
        options.shards(),
        tally.stored());
  }

  /** Most designs that miss a limit do so on many inputs, which a quick look finds. */
  private boolean stopsAtOnce() {
    if (options.limit().isEmpty()) {
      return false;
    }
    Chunk chunk = new Chunk(options.lean(), noneKnown);
    Worker worker = worker();
    worker.searchLattice(chunk);
    worker.climb(chunk, options.seed());
    Tally look = new Tally(noneKnown.size());
    look.add(chunk);
    if (!look.stopsAt(options.limit().getAsDouble(), channels)) {
      return false;
    }
    tally.add(chunk);
    return isOverLimit();
  }

  private boolean isOverLimit() {
    return options.limit().isPresent() && tally.stopsAt(options.limit().getAsDouble(), channels);
  }

  private LongFunction<Chunk> scanner(long first, long count) {
    Worker worker = worker();
    long stride = options.limit().isPresent() ? scatteringStride(count) : 1;
    return job -> {
      long number = first + Long.remainderUnsigned(job * stride, count);
      // A sample's chunk ranks its own inputs, so that its search starts alike in every run.
      Chunk chunk = new Chunk(options.lean(), inputs.isSample() ? noneKnown : knownWorst);
      worker.count(inputs, number, chunk);
      if (inputs.isSample()) {
        if (number == 0) {
          worker.searchLattice(chunk);
        }
        worker.climb(chunk, Inputs.mix(options.seed() ^ Inputs.mix(number)));
      }
      return chunk;
    };
  }

  private Worker worker() {
    Optional<Appearance> colours =
        options.ciede2000() ? Optional.of(Appearance.ofOutput(design)) : Optional.empty();
    return new Worker(new Bench(simulator, reference, channels, colours), format, meter);
  }

  /** Steps of about the golden ratio visit all chunks once and soon come near each. */
  private static long scatteringStride(long count) {
    long stride = Math.max(1, (long) (0.618 * (double) count));
    while (ArithmeticUtils.gcd(stride, count) > 1) {
      stride++;
    }
    return stride;
  }

  private static List<Range> pilotRanges(RangeMeter meter, Format format) {
    Inputs pilot = new Inputs(format, Math.min(PILOT_PIXELS, Inputs.countOf(format)), 0);
    Block block = new Block(0);
    List<Range> ranges = List.of();
    for (long first = 0; first < pilot.pixels(); first += Block.SIZE) {
      pilot.fill(first, (int) Math.min(Block.SIZE, pilot.pixels() - first), block);
      ranges = Tally.hull(ranges, meter.measure(block.codes, block.count));
    }
    for (int first = 0; first < Inputs.latticeSize(); first += Block.SIZE) {
      Inputs.lattice(format, first, block);
      ranges = Tally.hull(ranges, meter.measure(block.codes, block.count));
    }
    return ranges;
  }

  private static Circuit matching(Design design, Design other) {
    if (!ports(design).equals(ports(other))) {
      throw new BadInputException(
          "the reference %s converts %s, but %s converts %s; they must be alike"
              .formatted(other.name(), ports(other), design.name(), ports(design)));
    }
    return other.circuit();
  }

  private static String ports(Design design) {
    return "3 x " + design.input() + " to " + design.outputNames().size() + " x " + design.output();
  }
}
