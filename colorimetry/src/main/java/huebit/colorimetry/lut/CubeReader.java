package huebit.colorimetry.lut;

import huebit.io.BadInputException;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads {@code .cube}: Adobe's, with a domain, and Resolve's, with ranges and a shaper. */
final class CubeReader {
  private static final List<String> KEYWORDS =
      List.of(
          "TITLE",
          "LUT_3D_SIZE",
          "LUT_1D_SIZE",
          "DOMAIN_MIN",
          "DOMAIN_MAX",
          "LUT_3D_INPUT_RANGE",
          "LUT_1D_INPUT_RANGE");

  /** The inputs that a table's first and last nodes stand for. */
  private static final class Domain implements UnaryOperator<double[]> {
    final double[] low = {0, 0, 0};
    final double[] high = {1, 1, 1};
    boolean stated;

    @Override
    public double[] apply(double[] colour) {
      double[] result = new double[3];
      Arrays.setAll(result, i -> (colour[i] - low[i]) / (high[i] - low[i]));
      return result;
    }
  }

  private final String file;
  private final Fields line;
  private final Set<String> seen = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final Domain adobeDomain = new Domain();
  private final Domain shaperRange = new Domain();
  private final Domain cubeRange = new Domain();
  private int shaperSize;
  private int cubeSize;

  private CubeReader(TextReader reader) {
    file = reader.name();
    line = new Fields(reader);
  }

  static LutSource read(TextReader reader) {
    return new CubeReader(reader).source();
  }

  private LutSource source() {
    boolean more = line.next();
    for (; more && !line.isData(); more = line.next()) {
      keyword();
    }
    if (cubeSize == 0) {
      throw line.error(
          shaperSize > 0
              ? "this is a 1-D table, and a 3-D one is needed; use a curve stage for it"
              : "LUT_3D_SIZE must come before the rows of numbers");
    }
    double[] shaper = new double[3 * shaperSize];
    double[] cube = new double[3 * cubeSize * cubeSize * cubeSize];
    rows(more, shaper, cube);
    Domain outer = outerDomain();
    UnaryOperator<double[]> table = Lattice.redFastest(cubeSize, cube);
    return new Chain(
        cubeSize,
        Chain.RGB,
        shaperSize == 0
            ? List.of(outer, table)
            : List.of(outer, new Shaper(shaper, 3), checked(cubeRange), table),
        List.copyOf(warnings));
  }

  private void keyword() {
    String keyword = line.keyword();
    if (!keyword.equals("TITLE") && !seen.add(keyword)) {
      throw line.error(keyword + " is given twice");
    }
    switch (keyword) {
      case "TITLE" -> {}
      case "LUT_3D_SIZE" -> cubeSize = size(LutFiles.MAX_NODES);
      case "LUT_1D_SIZE" -> shaperSize = size(Shaper.MAX_SIZE);
      case "DOMAIN_MIN" -> corner(adobeDomain.low);
      case "DOMAIN_MAX" -> corner(adobeDomain.high);
      case "LUT_3D_INPUT_RANGE" -> range(cubeRange);
      case "LUT_1D_INPUT_RANGE" -> range(shaperRange);
      case "LUT_IN_VIDEO_RANGE", "LUT_OUT_VIDEO_RANGE" ->
          warnings.add(
              file + ": " + keyword + ": the table is used as it is, so its codes are video range");
      default ->
          throw line.error(
              "unknown keyword "
                  + Words.quote(keyword)
                  + "; the nearest is "
                  + Words.nearest(keyword, KEYWORDS).orElseThrow());
    }
  }

  private int size(int limit) {
    line.requireArguments(1);
    return line.size(1, limit);
  }

  private void corner(double[] corner) {
    line.requireArguments(3);
    Arrays.setAll(corner, i -> line.number(i + 1));
    adobeDomain.stated = true;
  }

  private void range(Domain range) {
    line.requireArguments(2);
    Arrays.fill(range.low, line.number(1));
    Arrays.fill(range.high, line.number(2));
    range.stated = true;
  }

  private void rows(boolean any, double[] shaper, double[] cube) {
    int due = (shaper.length + cube.length) / 3;
    long rows = 0;
    for (boolean more = any; more; more = line.next(), rows++) {
      if (KEYWORDS.contains(line.keyword())) {
        throw line.error(line.keyword() + " must come before the rows of numbers");
      }
      line.require(3, "red, green and blue");
      if (rows == due) {
        throw line.error("more rows than the " + due + " that are due");
      }
      for (int channel = 0; channel < 3; channel++) {
        int at = 3 * (int) rows + channel;
        if (at < shaper.length) {
          shaper[at] = line.number(channel);
        } else {
          cube[at - shaper.length] = line.number(channel);
        }
      }
    }
    if (rows < due) {
      throw line.error(Words.count(rows, "row") + " where " + due + " are due");
    }
  }

  /** The domain of the file's own input: the shaper's where there is one, else the cube's. */
  private Domain outerDomain() {
    Domain range = shaperSize > 0 ? shaperRange : cubeRange;
    if (adobeDomain.stated
        && range.stated
        && !(Arrays.equals(range.low, adobeDomain.low)
            && Arrays.equals(range.high, adobeDomain.high))) {
      throw BadInputException.in(file, "DOMAIN_MIN and DOMAIN_MAX disagree with the INPUT_RANGE");
    }
    Domain domain = checked(adobeDomain.stated ? adobeDomain : range);
    if (Arrays.stream(domain.low).anyMatch(low -> low > 0)
        || Arrays.stream(domain.high).anyMatch(high -> high < 1)) {
      warnings.add(
          file
              + ": the domain does not cover 0 to 1; outside it the table is continued linearly,"
              + " where other tools clamp");
    }
    return domain;
  }

  private Domain checked(Domain domain) {
    for (int i = 0; i < 3; i++) {
      if (domain.high[i] - domain.low[i] < 1e-9) {
        throw BadInputException.in(
            file, "the domain or input range of " + Chain.RGB.get(i) + " must end above its start");
      }
    }
    return domain;
  }
}
