package huebit.colorimetry.lut;

import huebit.io.text.Numbers;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.util.BitSet;
import java.util.List;

/** Reads Sony Pictures Imageworks' {@code .spi3d}, whose rows name their nodes in any order. */
final class SpiReader {
  private SpiReader() {}

  static LutSource read(TextReader reader) {
    Fields line = new Fields(reader);
    int[] sizes = header(line);
    int due = sizes[0] * sizes[1] * sizes[2];
    double[] values = new double[3 * due];
    BitSet given = new BitSet(due);
    while (line.next()) {
      line.require(6, "three indices, then red, green and blue");
      int node = 0;
      for (int axis = 0; axis < 3; axis++) {
        node = node * sizes[axis] + index(line, axis, sizes[axis]);
      }
      if (given.get(node)) {
        throw line.error("node " + name(node, sizes) + " is given twice");
      }
      given.set(node);
      for (int channel = 0; channel < 3; channel++) {
        values[3 * node + channel] = line.number(3 + channel);
      }
    }
    if (given.cardinality() < due) {
      throw line.error(
          "%s where %s are due; node %s is missing"
              .formatted(
                  Words.count(given.cardinality(), "row"),
                  due,
                  name(given.nextClearBit(0), sizes)));
    }
    return new Chain(
        Math.max(sizes[0], Math.max(sizes[1], sizes[2])),
        Chain.RGB,
        List.of(Lattice.blueFastest(sizes[0], sizes[1], sizes[2], values)),
        List.of());
  }

  private static int[] header(Fields line) {
    if (!line.next() || !line.keyword().equals("SPILUT")) {
      throw line.error("an .spi3d file starts with SPILUT 1.0");
    }
    if (!line.next() || line.count() != 2 || line.number(0) != 3 || line.number(1) != 3) {
      throw line.error("the line after SPILUT must be 3 3: three inputs and three outputs");
    }
    line.next();
    line.require(3, "the nodes on each axis");
    int limit = LutFiles.MAX_NODES;
    return new int[] {line.size(0, limit), line.size(1, limit), line.size(2, limit)};
  }

  private static int index(Fields line, int axis, int size) {
    double index = line.number(axis);
    if (index != Math.rint(index) || index < 0 || index >= size) {
      throw line.error(
          "index " + Numbers.exact(index) + " is not a whole number from 0 to " + (size - 1));
    }
    return (int) index;
  }

  private static String name(int node, int[] sizes) {
    return node / sizes[2] / sizes[1] + " " + node / sizes[2] % sizes[1] + " " + node % sizes[2];
  }
}
