package huebit.calibration.separate;

import huebit.colorimetry.Bradford;
import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.math.Matrix3;
import huebit.model.Design;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** 8-bit sRGB straight into an even table; its white is adapted to the paper by Bradford. */
public final class SrgbEntrance implements Entrance {
  private static final double[][] TO_D50 = Bradford.matrix(Xyz.D65, Xyz.D50);
  private static final double[][] FROM_D50 = Matrix3.inverse(TO_D50);

  @Override
  public Design.Builder begin(String name) {
    return Design.builder(name, "u8");
  }

  @Override
  public int fullScale() {
    return 255;
  }

  @Override
  public double[] axis(int nodes) {
    return IntStream.range(0, nodes).mapToDouble(i -> i * 255.0 / (nodes - 1)).toArray();
  }

  @Override
  public Lab colorAt(double[] codes) {
    Xyz xyz = RgbSpace.SRGB.toXyz(codes[0] / 255, codes[1] / 255, codes[2] / 255);
    return Xyz.of(Matrix3.apply(TO_D50, xyz.x(), xyz.y(), xyz.z())).toLab(Xyz.D50);
  }

  @Override
  public Optional<int[]> inputOf(Lab color) {
    Xyz xyz = color.toXyz(Xyz.D50);
    double[] rgb =
        RgbSpace.SRGB.fromXyz(Xyz.of(Matrix3.apply(FROM_D50, xyz.x(), xyz.y(), xyz.z())));
    int[] codes = Arrays.stream(rgb).mapToInt(value -> (int) Math.round(255 * value)).toArray();
    return Optional.of(codes).filter(all -> IntStream.of(all).allMatch(c -> c >= 0 && c <= 255));
  }

  @Override
  public double[] arrival(int[] input) {
    return IntStream.of(input).asDoubleStream().toArray();
  }
}
