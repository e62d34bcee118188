package huebit.calibration.measure;

import huebit.calibration.PatchError;
import huebit.calibration.scatter.Samples;
import huebit.calibration.scatter.Spread;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Patch;
import huebit.io.BadInputException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Tests a method on patches that it was not given: rows 5, 10, 15 and so on. */
public final class HeldOut {
  private HeldOut() {}

  /**
   * The error of each held-out patch; none if the rest are too few for the method.
   *
   * @param method makes, from some samples, the prediction of a patch's colour
   */
  public static List<PatchError> errors(
      Measurements chart, Function<Samples, Function<Patch, Lab>> method) {
    // In a chart of five levels, every fifth row would be one whole face of the cube.
    int period =
        IntStream.of(5, 7, 11).filter(p -> varies(rows(chart, p, true))).findFirst().orElse(5);
    Samples rest = Samples.averaging(rows(chart, period, false));
    if (Spread.fault(rest, chart.channels().names()).isPresent()) {
      return List.of();
    }
    Function<Patch, Lab> prediction;
    try {
      prediction = method.apply(rest);
    } catch (BadInputException tooSparseWithoutThem) {
      return List.of();
    }
    return rows(chart, period, true).parallelStream()
        .map(patch -> new PatchError(patch, prediction.apply(patch)))
        .toList();
  }

  private static List<Patch> rows(Measurements chart, int period, boolean heldOut) {
    return IntStream.range(0, chart.patches().size())
        .filter(i -> ((i + 1) % period == 0) == heldOut)
        .mapToObj(chart.patches()::get)
        .toList();
  }

  private static boolean varies(List<Patch> patches) {
    return !patches.isEmpty()
        && IntStream.range(0, patches.get(0).device().size())
            .allMatch(k -> patches.stream().map(p -> p.device().get(k)).distinct().count() > 1);
  }
}
