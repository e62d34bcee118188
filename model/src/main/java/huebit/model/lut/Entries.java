package huebit.model.lut;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.io.text.Numbers;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Stores a table's values as the memory {@code lut}: one node a word, channel 0 on top. */
final class Entries {
  private Entries() {}

  static Grid store(NodeValues values, Format entry, Consumer<String> warnings) {
    List<Integer> nodes =
        IntStream.range(0, Grid.AXES).mapToObj(axis -> values.axis(axis).length).toList();
    int depth = nodes.get(0) * nodes.get(1) * nodes.get(2);
    int channels = values.names().size();
    long outside =
        IntStream.range(0, depth * channels)
            .filter(i -> !entry.holds(rounded(values.value(i / channels, i % channels), entry)))
            .count();
    if (outside > 0) {
      warnings.accept(
          outside
              + " of "
              + depth * channels
              + " table entries lie outside entry = "
              + entry.withWidth()
              + " and were saturated; a wider or signed entry format keeps them");
    }
    Memory flat =
        Memory.of(
            "lut",
            IntStream.range(0, channels)
                .mapToObj(channel -> Field.of("ch" + channel, entry))
                .toList(),
            depth,
            (address, channel) ->
                Overflow.SATURATE.apply(rounded(values.value(address, channel), entry), entry),
            (address, channel) -> meaning(values, nodes, address, channel));
    return new Grid(flat, nodes);
  }

  /** Half-away; a value beyond a long becomes the largest long, which then saturates. */
  private static long rounded(double value, Format entry) {
    long magnitude = Math.round(Math.scalb(Math.abs(value), entry.fractionBits()));
    return value < 0 ? -magnitude : magnitude;
  }

  private static Meaning meaning(NodeValues values, List<Integer> nodes, int address, int channel) {
    int row = address / nodes.get(2);
    int[] node = {row / nodes.get(1), row % nodes.get(1), address % nodes.get(2)};
    List<String> codes =
        IntStream.range(0, Grid.AXES)
            .mapToObj(axis -> Numbers.rounded(values.axis(axis)[node[axis]], 4))
            .toList();
    String text =
        "table node ("
            + node[0]
            + ", "
            + node[1]
            + ", "
            + node[2]
            + ") at "
            + String.join(" ", codes)
            + ", channel "
            + values.names().get(channel);
    return new Meaning("table", text, values.value(address, channel));
  }
}
