package huebit.vectors.dump;

import huebit.model.circuit.Circuit;
import huebit.vectors.DumpReport.Channel;
import huebit.vectors.Dumps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What one pass over a dump finds at one offset: counts, and samples of a fixed size. */
final class Differences {
  static final long NONE = Long.MAX_VALUE;

  final long offset;
  final Reservoir known = new Reservoir(4096);
  final Reservoir mismatches = new Reservoir(1024);
  final List<Observation> first = new ArrayList<>();
  final Recording.Lengths lengths;
  long unknown;
  long firstUnknown = NONE;
  long firstMismatch = NONE;

  private final Circuit circuit;
  private final Dumps.Options options;
  private final long[] wrong;
  private final int[] least;
  private final int[] most;
  private final int[][] expected;

  Differences(Circuit circuit, Recording recording, long offset, Dumps.Options options) {
    this.circuit = circuit;
    this.options = options;
    this.offset = offset;
    int channels = circuit.flatGraph().outputs().size();
    wrong = new long[channels];
    least = new int[channels];
    most = new int[channels];
    expected = new int[channels][Batch.SIZE];
    lengths = recording.walk(offset, this::add);
  }

  long firstFault() {
    return Math.min(firstUnknown, firstMismatch);
  }

  long missing() {
    return lengths.input() - known.seen() - unknown;
  }

  long extra() {
    return Math.max(0, lengths.dump() - Math.max(0, offset) - known.seen() - unknown);
  }

  long faults() {
    return mismatches.seen() + unknown + missing() + extra();
  }

  int maxError() {
    return IntStream.range(0, most.length).map(c -> Math.max(most[c], -least[c])).max().orElse(0);
  }

  List<Channel> channels() {
    List<String> names = circuit.chain().outputNames();
    return IntStream.range(0, names.size())
        .mapToObj(c -> new Channel(names.get(c), wrong[c], least[c], most[c]))
        .toList();
  }

  private boolean add(Batch batch) {
    circuit.simulator().run(batch.input, expected, batch.count);
    for (int pixel = 0; pixel < batch.count; pixel++) {
      if (batch.isUnknown(pixel)) {
        unknown++;
        firstUnknown = Math.min(firstUnknown, batch.first + pixel);
        continue;
      }
      known.offer(batch, pixel);
      if (isWrong(batch, pixel)) {
        mismatches.offer(batch, pixel);
        firstMismatch = Math.min(firstMismatch, batch.first + pixel);
        if (first.size() < options.shown()) {
          first.add(batch.observation(pixel));
        }
      }
    }
    return true;
  }

  private boolean isWrong(Batch batch, int pixel) {
    boolean any = false;
    for (int channel = 0; channel < wrong.length; channel++) {
      int error = batch.actual[channel][pixel] - expected[channel][pixel];
      least[channel] = Math.min(least[channel], error);
      most[channel] = Math.max(most[channel], error);
      if (Math.abs(error) > options.tolerance()) {
        wrong[channel]++;
        any = true;
      }
    }
    return any;
  }
}
