package huebit.calibration.measure;

import huebit.calibration.PatchError;
import huebit.calibration.scatter.Samples;
import huebit.calibration.scatter.Spread;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Patch;
import huebit.io.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tests a method on patches that it was not given: rows 5, 10, 15 and so on. */
public final class HeldOut {
  // Usual charts repeat a few patches, such as their white.
  private static final double LEAST_DISTINCT = 0.8;

  private HeldOut() {}

  /**
   * The error of each held-out patch; none if the rest are too few for the method.
   *
   * @param method makes, from some samples, the prediction of a patch's colour
   */
  public static List<PatchError> errors(
      Measurements chart, Function<Samples, Function<Patch, Lab>> method) {
    Map<Boolean, List<Patch>> sides = split(chart.patches());
    List<Patch> heldOut = sides.getOrDefault(true, List.of());
    Samples rest = Samples.averaging(sides.getOrDefault(false, List.of()));
    if (Spread.fault(rest, chart.channels().names()).isPresent()) {
      return List.of();
    }
    Function<Patch, Lab> prediction;
    try {
      prediction = method.apply(rest);
    } catch (BadInputException tooSparseWithoutThem) {
      return List.of();
    }
    return heldOut.parallelStream()
        .map(patch -> new PatchError(patch, prediction.apply(patch)))
        .toList();
  }

  /** The held-out patches under true, and the rest under false. */
  private static Map<Boolean, List<Patch>> split(List<Patch> patches) {
    Map<List<Double>, Integer> distinct = new HashMap<>();
    patches.forEach(patch -> distinct.putIfAbsent(patch.device(), distinct.size()));
    // In a chart measured twice, a row's repeat would give its colour away.
    IntUnaryOperator number =
        distinct.size() < LEAST_DISTINCT * patches.size()
            ? row -> distinct.getOrDefault(patches.get(row).device(), row)
            : row -> row;
    // In a chart of five levels, every fifth row would be one whole face of the cube.
    List<Map<Boolean, List<Patch>>> splits =
        IntStream.of(5, 7, 11).mapToObj(period -> split(patches, number, period)).toList();
    return splits.stream()
        .filter(sides -> varies(sides.getOrDefault(true, List.of())))
        .findFirst()
        .orElse(splits.get(0));
  }

  private static Map<Boolean, List<Patch>> split(
      List<Patch> patches, IntUnaryOperator number, int period) {
    return IntStream.range(0, patches.size())
        .boxed()
        .collect(
            Collectors.partitioningBy(
                row -> (number.applyAsInt(row) + 1) % period == 0,
                Collectors.mapping(patches::get, Collectors.toList())));
  }

  private static boolean varies(List<Patch> patches) {
    return !patches.isEmpty()
        && IntStream.range(0, patches.get(0).device().size())
            .allMatch(k -> patches.stream().map(p -> p.device().get(k)).distinct().count() > 1);
  }
}
