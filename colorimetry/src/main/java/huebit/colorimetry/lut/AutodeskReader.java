package huebit.colorimetry.lut;

import huebit.io.text.Numbers;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Reads Autodesk's {@code .3dl}: a line of input codes, then rows of output codes, blue fastest.
 * Only Lustre's {@code Mesh} line states a bit depth; without it the largest code must tell.
 */
final class AutodeskReader {
  private static final int MAX_ROWS = LutFiles.MAX_NODES * LutFiles.MAX_NODES * LutFiles.MAX_NODES;

  private final String file;
  private final Fields line;
  private final List<String> warnings = new ArrayList<>();
  private double[] inputs = {};
  private double[] codes = new double[3 * 17 * 17 * 17];
  private int length;
  private int meshNodes;
  private int meshBits;

  private AutodeskReader(TextReader reader) {
    file = reader.name();
    line = new Fields(reader);
  }

  static LutSource read(TextReader reader) {
    return new AutodeskReader(reader).source();
  }

  private LutSource source() {
    while (line.next()) {
      if (line.isData() && !line.keyword().equals("3DMESH")) {
        numbers();
      } else {
        keyword();
      }
    }
    // The input line of a 3-node table looks like a row.
    int start = inputs.length == 0 && length == 3 * (27 + 1) ? 3 : 0;
    if (start > 0) {
      inputs = Arrays.copyOf(codes, start);
    }
    int n = nodes((length - start) / 3);
    double fullScale = outputScale(Arrays.stream(codes, start, length).max().orElseThrow());
    double[] values = Arrays.stream(codes, start, length).map(code -> code / fullScale).toArray();
    UnaryOperator<double[]> table = Lattice.blueFastest(n, n, n, values);
    return new Chain(
        n, Chain.RGB, isEven() ? List.of(table) : List.of(shaper(), table), List.copyOf(warnings));
  }

  private void keyword() {
    String keyword = line.keyword();
    if (keyword.equals("MESH")) {
      line.requireArguments(2);
      meshNodes = Fields.size(StrictMath.pow(2, code(1)) + 1, LutFiles.MAX_NODES, line::error);
      meshBits = (int) code(2);
      if (meshBits < 1 || meshBits > 32) {
        throw line.error("Mesh gives " + meshBits + " output bits; 1 to 32 are allowed");
      }
    } else if (length > 0 && !keyword.matches("LUT\\d+|GAMMA")) {
      throw line.error(Words.quote(keyword) + " is not a number");
    }
  }

  private void numbers() {
    if (length == 0 && inputs.length == 0 && line.count() != 3) {
      inputs = new double[Fields.size(line.count(), Shaper.MAX_SIZE, line::error)];
      Arrays.setAll(inputs, this::code);
      return;
    }
    line.require(3, "red, green and blue");
    if (length == 3 * MAX_ROWS) {
      throw line.error("more rows than the limit of " + LutFiles.MAX_NODES + " nodes an axis has");
    }
    if (length == codes.length) {
      codes = Arrays.copyOf(codes, Math.min(2 * length, 3 * MAX_ROWS));
    }
    for (int channel = 0; channel < 3; channel++) {
      codes[length++] = code(channel);
    }
  }

  private double code(int field) {
    double code = line.number(field);
    if (code != Math.rint(code)) {
      throw line.error(Numbers.exact(code) + " is not a whole number; a .3dl file holds codes");
    }
    return code;
  }

  private int nodes(int rows) {
    int n = Math.max(2, (int) Math.round(StrictMath.cbrt(rows)));
    // A longer input line is a shaper of its own size; otherwise it counts the nodes.
    boolean counted = inputs.length > 0 && inputs.length <= LutFiles.MAX_NODES;
    int stated = meshNodes > 0 ? meshNodes : counted ? inputs.length : n;
    if (rows != stated * stated * stated) {
      throw line.error(
          Words.count(rows, "row") + " where " + stated * stated * stated + " are due");
    }
    return stated;
  }

  private double outputScale(double largest) {
    if (meshBits > 0) {
      return (double) ((1L << meshBits) - 1);
    }
    int fullScale = likelyFullScale(largest);
    if (largest > fullScale + 1 || largest < 0.75 * fullScale) {
      warnings.add(
          ("%s: the largest code is %s, so full scale is taken as %s; a line such as"
                  + " \"Mesh 4 12\" (2^4 + 1 nodes, 12 bits) settles it")
              .formatted(file, Numbers.exact(largest), fullScale));
    }
    return fullScale;
  }

  // OpenColorIO's rule: 8, 10, 12 or 16 bits, with room for overshoot up to twice full scale.
  private static int likelyFullScale(double largest) {
    return largest < 512 ? 255 : largest < 2048 ? 1023 : largest < 8192 ? 4095 : 65535;
  }

  private int inputScale() {
    return likelyFullScale(Arrays.stream(inputs).max().orElse(0));
  }

  /** "0 64 128 .. 960 1023" means even nodes, though it misses them by up to a code. */
  private boolean isEven() {
    double step = inputScale() / (inputs.length - 1.0);
    for (int i = 0; i < inputs.length; i++) {
      if (Math.abs(inputs[i] - i * step) >= 2) {
        return false;
      }
    }
    return true;
  }

  private Shaper shaper() {
    warnings.add(file + ": the input codes are uneven; they are read as a shaper, not as a grid");
    double fullScale = inputScale();
    return new Shaper(Arrays.stream(inputs).map(code -> code / fullScale).toArray(), 1);
  }
}
