package huebit.colorimetry.lut;

import huebit.colorimetry.lut.ClfDocument.Element;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** Reads the Common LUT Format: a 3-D table, with the ranges, matrices and shapers around it. */
final class ClfReader {
  private int nodes;

  private ClfReader() {}

  static LutSource read(TextReader reader) {
    return new ClfReader().source(ClfDocument.read(reader));
  }

  private LutSource source(Element list) {
    if (!list.name.equals("ProcessList")) {
      throw list.error("a CLF file is a ProcessList");
    }
    List<UnaryOperator<double[]>> steps = new ArrayList<>();
    for (Element node : list.children) {
      steps.add(step(node));
    }
    if (nodes == 0) {
      throw list.error("there is no LUT3D, and a 3-D table is needed");
    }
    if (steps.size() == 1) {
      return new Chain(nodes, Chain.RGB, steps, List.of());
    }
    // Between nodes CLF clamps what enters a table; only the whole is continued past its edge.
    for (int i = 0; i < steps.size(); i++) {
      UnaryOperator<double[]> step = steps.get(i);
      if (list.children.get(i).name.startsWith("LUT")) {
        steps.set(i, colour -> step.apply(Chain.clamped(colour)));
      }
    }
    Chain whole = new Chain(nodes, Chain.RGB, steps, List.of());
    UnaryOperator<double[]> finite =
        colour -> {
          double[] result = whole.sample(colour[0], colour[1], colour[2]);
          if (!Arrays.stream(result).allMatch(value -> Math.abs(value) < 1e100)) {
            throw list.error("its nodes overflow for an input between 0 and 1");
          }
          return result;
        };
    return new Chain(
        nodes, Chain.RGB, List.of(Chain.continued(finite, 1.0 / (nodes - 1))), List.of());
  }

  private UnaryOperator<double[]> step(Element node) {
    if (node.child("IndexMap").isPresent()) {
      throw node.error("an IndexMap is not supported; CLF 3 has a Range in its place");
    }
    return switch (node.name) {
      case "LUT3D" -> table(node);
      case "LUT1D" -> shaper(node);
      case "Matrix" -> matrix(node);
      case "Range" -> range(node);
      default ->
          throw node.error(
              "only LUT3D, LUT1D, Matrix and Range are supported; bake the file into one table,"
                  + " for example with ociobakelut");
    };
  }

  private Lattice table(Element node) {
    Element array = array(node);
    double[] dim = dimensions(array);
    if (dim.length != 4 || dim[0] != dim[1] || dim[0] != dim[2] || dim[3] != 3) {
      throw array.error("dim must be \"n n n 3\"");
    }
    int n = Fields.size(dim[0], LutFiles.MAX_NODES, array::error);
    nodes = Math.max(nodes, n);
    return Lattice.blueFastest(n, n, n, values(node, 3 * n * n * n));
  }

  private static Shaper shaper(Element node) {
    for (String flag : List.of("halfDomain", "rawHalfs", "hueAdjust")) {
      if (node.attributes.containsKey(flag)) {
        throw node.error(flag + " is not supported; bake the file, for example with ociobakelut");
      }
    }
    Element array = array(node);
    double[] dim = dimensions(array);
    if (dim.length != 2 || (dim[1] != 1 && dim[1] != 3)) {
      throw array.error("dim must be \"n 1\" or \"n 3\"");
    }
    int columns = (int) dim[1];
    return new Shaper(
        values(node, columns * Fields.size(dim[0], Shaper.MAX_SIZE, array::error)), columns);
  }

  private static UnaryOperator<double[]> matrix(Element node) {
    double[] dim = dimensions(array(node));
    if (dim.length < 2 || dim[0] != 3 || (dim[1] != 3 && dim[1] != 4)) {
      throw array(node).error("dim must be \"3 3\" or \"3 4\"");
    }
    int columns = (int) dim[1];
    double[] m = values(node, 3 * columns);
    double in = fullScale(node, "inBitDepth");
    return colour -> {
      double[] result = new double[3];
      for (int row = 0; row < 3; row++) {
        for (int column = 0; column < columns; column++) {
          result[row] += m[row * columns + column] * (column < 3 ? colour[column] * in : 1);
        }
      }
      return result;
    };
  }

  private static UnaryOperator<double[]> range(Element node) {
    Optional<Double> lowIn = limit(node, "minInValue", "inBitDepth");
    Optional<Double> highIn = limit(node, "maxInValue", "inBitDepth");
    Optional<Double> lowOut = limit(node, "minOutValue", "outBitDepth");
    Optional<Double> highOut = limit(node, "maxOutValue", "outBitDepth");
    if (lowIn.isPresent() != lowOut.isPresent() || highIn.isPresent() != highOut.isPresent()) {
      throw node.error("each InValue needs its OutValue");
    }
    boolean both = lowIn.isPresent() && highIn.isPresent();
    if (both && highIn.orElseThrow() <= lowIn.orElseThrow()) {
      throw node.error("maxInValue must be above minInValue");
    }
    double low = lowOut.orElse(Double.NEGATIVE_INFINITY);
    double high = highOut.orElse(Double.POSITIVE_INFINITY);
    double scale = both ? (high - low) / (highIn.orElseThrow() - lowIn.orElseThrow()) : 1;
    double from = lowIn.or(() -> highIn).orElse(0.0);
    double to = lowOut.or(() -> highOut).orElse(0.0);
    DoubleUnaryOperator line = x -> to + scale * (x - from);
    DoubleUnaryOperator map =
        node.attribute("style", "Clamp").equalsIgnoreCase("noClamp")
            ? line
            : line.andThen(y -> Math.max(low, Math.min(high, y)));
    return colour -> Arrays.stream(colour).map(map).toArray();
  }

  private static Optional<Double> limit(Element node, String name, String depth) {
    return node.child(name).map(child -> counted(child, 1)[0] / fullScale(node, depth));
  }

  private static Element array(Element node) {
    return node.child("Array").orElseThrow(() -> node.error("the Array is missing"));
  }

  private static double[] dimensions(Element array) {
    return Arrays.stream(array.attribute("dim", "0").split("\\s+", -1))
        .mapToDouble(word -> Fields.number(word, array::error))
        .toArray();
  }

  /** The array, normalised in place: the largest is a fifth of a small heap. */
  private static double[] values(Element node, int due) {
    double[] values = counted(array(node), due);
    double fullScale = fullScale(node, "outBitDepth");
    Arrays.setAll(values, i -> values[i] / fullScale);
    return values;
  }

  private static double[] counted(Element element, int due) {
    if (element.numbers.length != due) {
      throw element.error(
          Words.count(element.numbers.length, "value") + " where " + due + " are due");
    }
    return element.numbers;
  }

  private static double fullScale(Element node, String attribute) {
    String depth = node.attribute(attribute, "");
    return switch (Words.fold(depth)) {
      case "8i" -> 255;
      case "10i" -> 1023;
      case "12i" -> 4095;
      case "16i" -> 65535;
      case "16f", "32f" -> 1;
      default ->
          throw node.error(
              attribute + " is " + Words.quote(depth) + "; use 8i, 10i, 12i, 16i, 16f or 32f");
    };
  }
}
