package huebit.colorimetry.icc;

import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** One of the four table types of a profile, as steps between encoded values from 0 to 1. */
final class LutTag implements UnaryOperator<double[]> {
  private final Tag tag;
  private final String type;
  private final int inputs;
  private final int outputs;
  private final boolean labInput;
  private final List<UnaryOperator<double[]>> steps = new ArrayList<>();

  LutTag(Tag whole, int inputs, int outputs, boolean labInput) {
    this.tag = whole;
    this.inputs = inputs;
    this.outputs = outputs;
    this.labInput = labInput;
    type = tag.type();
    if (!List.of("mft1", "mft2", "mAB ", "mBA ").contains(type)) {
      throw tag.error(Words.quote(type) + " is not a table type");
    }
    if (tag.u8() != inputs || tag.u8() != outputs) {
      throw tag.error("its channels are not those of the profile's colour spaces");
    }
    if (type.startsWith("mft")) {
      readPlain(type.equals("mft1") ? 1 : 2);
    } else {
      readStaged(type.equals("mAB "));
    }
  }

  /** Whether Lab is encoded as in version 2, with L* 100 at 0xff00. */
  boolean hasLegacyLab() {
    return type.equals("mft2");
  }

  @Override
  public double[] apply(double[] colour) {
    double[] result = colour;
    for (UnaryOperator<double[]> step : steps) {
      result = step.apply(result);
    }
    return result;
  }

  static UnaryOperator<double[]> matrix(double[] m, double[] offset) {
    return c -> {
      double[] result = new double[3];
      Arrays.setAll(
          result, i -> m[3 * i] * c[0] + m[3 * i + 1] * c[1] + m[3 * i + 2] * c[2] + offset[i]);
      return result;
    };
  }

  private void readPlain(int bytesEach) {
    int[] sizes = new int[inputs];
    Arrays.fill(sizes, tag.u8());
    tag.u8();
    double[] matrix = tag.fixed(9);
    if (inputs == 3) {
      steps.add(matrix(matrix, new double[3]));
    }
    int inputEntries = bytesEach == 1 ? 256 : tag.u16();
    int outputEntries = bytesEach == 1 ? 256 : tag.u16();
    steps.add(tables(inputs, inputEntries, bytesEach));
    steps.add(new Clut(tag, sizes, outputs, bytesEach, labInput));
    steps.add(tables(outputs, outputEntries, bytesEach));
  }

  private UnaryOperator<double[]> tables(int channels, int entries, int bytesEach) {
    if (entries < 2) {
      throw tag.error("a curve needs two entries");
    }
    List<DoubleUnaryOperator> curves = new ArrayList<>();
    while (curves.size() < channels) {
      curves.add(Curves.table(tag.codes(entries, bytesEach)));
    }
    return Curves.perChannel(curves);
  }

  /** The parts are listed from the connection space outward: B, matrix, M, table, A. */
  private void readStaged(boolean fromDevice) {
    tag.u16();
    int inner = fromDevice ? outputs : inputs;
    addCurves(tag.u32(), inner);
    long matrix = tag.u32();
    if (matrix != 0 && inner == 3) {
      Tag numbers = tag.from(matrix);
      steps.add(matrix(numbers.fixed(9), numbers.fixed(3)));
    }
    addCurves(tag.u32(), inner);
    long table = tag.u32();
    if (table != 0) {
      Tag grid = tag.from(table);
      int[] sizes = new int[inputs];
      Arrays.setAll(sizes, axis -> grid.u8());
      int bytesEach = tag.from(table + 16).u8();
      steps.add(new Clut(tag.from(table + 20), sizes, outputs, bytesEach, labInput));
    } else if (inputs != outputs) {
      throw tag.error("its table is missing");
    }
    addCurves(tag.u32(), fromDevice ? inputs : outputs);
    if (fromDevice) {
      Collections.reverse(steps);
    }
  }

  private void addCurves(long offset, int channels) {
    if (offset != 0) {
      Tag next = tag.from(offset);
      List<DoubleUnaryOperator> curves = new ArrayList<>();
      while (curves.size() < channels) {
        curves.add(Curves.read(next));
      }
      steps.add(Curves.perChannel(curves));
    }
  }
}
