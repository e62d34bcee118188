package huebit.colorimetry.icc;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A profile's table of any number of inputs; the last input changes fastest. */
final class Clut implements UnaryOperator<double[]> {
  private final int[] sizes;
  private final int[] strides;
  private final int outputs;
  private final char[] codes;
  private final boolean labInput;

  /**
   * @param labInput whether to blend all corners, as lcms2 does there: Lab's greys do not lie on
   *     the diagonal that tetrahedra favour
   */
  Clut(Tag tag, int[] sizes, int outputs, int bytesEach, boolean labInput) {
    if (Arrays.stream(sizes).anyMatch(size -> size < 2) || bytesEach < 1 || bytesEach > 2) {
      throw tag.error("its table needs two nodes an axis, of one or two bytes");
    }
    this.sizes = sizes;
    this.outputs = outputs;
    this.labInput = labInput;
    codes =
        tag.codes(
            Arrays.stream(sizes).asDoubleStream().reduce(outputs, (a, b) -> a * b), bytesEach);
    strides = new int[sizes.length];
    for (int axis = sizes.length - 1, stride = outputs; axis >= 0; stride *= sizes[axis--]) {
      strides[axis] = stride;
    }
  }

  @Override
  public double[] apply(double[] colour) {
    double[] fractions = new double[sizes.length];
    int corner = 0;
    for (int axis = 0; axis < sizes.length; axis++) {
      double position = Curves.clamp(colour[axis]) * (sizes[axis] - 1);
      int cell = Math.min(sizes[axis] - 2, (int) position);
      fractions[axis] = position - cell;
      corner += cell * strides[axis];
    }
    double[] result = new double[outputs];
    if (labInput || sizes.length != 3) {
      blend(result, fractions, 0, corner, 1);
    } else {
      walk(result, fractions, corner);
    }
    return result;
  }

  private void blend(double[] result, double[] fractions, int axis, int corner, double weight) {
    if (axis == sizes.length) {
      add(result, corner, weight);
    } else if (weight > 0) {
      blend(result, fractions, axis + 1, corner, weight * (1 - fractions[axis]));
      blend(result, fractions, axis + 1, corner + strides[axis], weight * fractions[axis]);
    }
  }

  private void walk(double[] result, double[] fractions, int start) {
    int corner = start;
    double previous = 1;
    for (int axis :
        IntStream.range(0, 3).boxed().sorted(Comparator.comparing(i -> -fractions[i])).toList()) {
      add(result, corner, previous - fractions[axis]);
      previous = fractions[axis];
      corner += strides[axis];
    }
    add(result, corner, previous);
  }

  private void add(double[] result, int corner, double weight) {
    for (int i = 0; i < outputs; i++) {
      result[i] += weight * codes[corner + i] / 65535;
    }
  }
}
