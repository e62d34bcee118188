package huebit.vectors.diagnosis;

import huebit.vectors.dump.Observation;
import java.util.List;
import java.util.stream.Stream;

/**
 * A sample of the dump on which suspects are tried before the whole of it.
 *
 * @param mismatches at least one
 * @param others any known pixels
 */
public record Evidence(List<Observation> mismatches, List<Observation> others) {
  /** Mismatches first: they rule most suspects out at once. */
  List<Observation> all() {
    return Stream.concat(mismatches.stream(), others.stream()).toList();
  }

  /** A few mismatches from all over the sample. */
  List<Observation> probes(int count) {
    int size = mismatches.size();
    int taken = Math.min(count, size);
    return Stream.iterate(0, i -> i + 1)
        .limit(taken)
        .map(i -> mismatches.get(i * size / taken))
        .toList();
  }

  Evidence with(List<Observation> more) {
    return new Evidence(mismatches, Stream.concat(more.stream(), others.stream()).toList());
  }
}
