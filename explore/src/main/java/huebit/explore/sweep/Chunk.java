package huebit.explore.sweep;

import huebit.fixedpoint.memory.Range;
import java.util.List;

/** What one thread has counted over one chunk of pixels. */
final class Chunk {
  final List<ChunkErrors> errors;
  final long[] overflows = new long[Alarms.COUNTERS];
  List<Range> ranges = List.of();
  int pixels;
  int searched;

  Chunk(boolean lean, List<List<Ranking.Entry>> knownWorst) {
    errors = knownWorst.stream().map(known -> new ChunkErrors(lean, known)).toList();
  }
}
