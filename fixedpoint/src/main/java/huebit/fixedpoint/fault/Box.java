package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import java.util.ArrayList;
import java.util.List;

/** The pixels whose channels each lie in a range. */
public record Box(List<Range> sides) {
  static Box of(Graph graph) {
    return new Box(graph.inputs().stream().map(Signal::range).toList());
  }

  public long volume() {
    return sides.stream().mapToLong(side -> side.max() - side.min() + 1).reduce(1, (a, b) -> a * b);
  }

  /** Halves every side that is longer than one code. */
  public List<Box> parts() {
    List<Box> parts = new ArrayList<>();
    for (Range side0 : halves(sides.get(0))) {
      for (Range side1 : halves(sides.get(1))) {
        for (Range side2 : halves(sides.get(2))) {
          parts.add(new Box(List.of(side0, side1, side2)));
        }
      }
    }
    return parts;
  }

  void fill(Pixels pixels) {
    pixels.clear();
    for (int c0 = (int) sides.get(0).min(); c0 <= sides.get(0).max(); c0++) {
      for (int c1 = (int) sides.get(1).min(); c1 <= sides.get(1).max(); c1++) {
        for (int c2 = (int) sides.get(2).min(); c2 <= sides.get(2).max(); c2++) {
          pixels.add(c0, c1, c2);
        }
      }
    }
  }

  private static List<Range> halves(Range side) {
    long middle = (side.min() + side.max()) >> 1;
    return side.min() == side.max()
        ? List.of(side)
        : List.of(new Range(side.min(), middle), new Range(middle + 1, side.max()));
  }
}
