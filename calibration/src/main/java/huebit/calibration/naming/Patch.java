package huebit.calibration.naming;

import huebit.calibration.Gamut;
import huebit.colorimetry.Lab;
import java.util.Arrays;
import java.util.List;

/**
 * A test colour as a device shows it.
 *
 * @param codes the device values, from 0 to 255
 * @param color the colour of exactly those values
 */
record Patch(List<Integer> codes, Lab color) {
  static Patch of(Gamut device, double[] values) {
    List<Integer> codes = Arrays.stream(values).mapToObj(v -> (int) Math.round(255 * v)).toList();
    return new Patch(codes, device.colorOf(codes.stream().mapToDouble(c -> c / 255.0).toArray()));
  }

  static Patch nearest(Gamut device, Lab color) {
    return of(device, device.valuesOf(device.nearest(color)));
  }
}
