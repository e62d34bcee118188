package huebit.calibration.gamut;

import huebit.calibration.Gamut;
import huebit.calibration.GamutMapping;
import huebit.calibration.grid.TableText;
import huebit.calibration.inks.InkCodes;
import huebit.colorimetry.Lab;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.model.circuit.ModuleNames;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Samples a mapping into a design of one 3-D table. */
public final class Baking {
  private static final int MAX_NODES = 129;
  private static final double FULL_SCALE = 255;

  private Baking() {}

  public static Design design(
      String name,
      Gamut source,
      GamutMapping mapping,
      Optional<InkCodes> press,
      int nodes,
      Progress progress) {
    ModuleNames.fault(name)
        .ifPresent(
            fault -> {
              throw new BadInputException(Words.quote(name) + ": " + fault);
            });
    if (nodes < 2 || nodes > MAX_NODES) {
      throw new BadInputException(
          nodes + " nodes an axis is outside the limit of 2 to " + MAX_NODES);
    }
    if (source.channels().size() != 3) {
      throw new BadInputException("a table has three inputs, so the source must be RGB or CMY");
    }
    double[] axis =
        IntStream.range(0, nodes).mapToDouble(i -> FULL_SCALE * i / (nodes - 1)).toArray();
    int count = nodes * nodes * nodes;
    AtomicLong done = new AtomicLong();
    List<double[]> entries =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(
                node -> {
                  Lab color =
                      source.colorOf(
                          axis[node / (nodes * nodes)] / FULL_SCALE,
                          axis[node / nodes % nodes] / FULL_SCALE,
                          axis[node % nodes] / FULL_SCALE);
                  progress.report("mapping the nodes", done.incrementAndGet(), count);
                  return entry(mapping.destination(), press, mapping.map(color));
                })
            .toList();
    List<String> device = mapping.destination().channels();
    List<String> header =
        Stream.concat(
                source.channels().stream(),
                device.isEmpty() ? Stream.of("L", "a", "b") : device.stream())
            .toList();
    return Design.builder(name, "u8")
        .stage("lut3d")
        .set("output", device.isEmpty() ? "s7.8" : "u8")
        .set("entry", device.isEmpty() ? "s7.8" : InkCodes.ENTRY)
        .table(TableText.of(header, axis, entries::get))
        .build();
  }

  private static double[] entry(Gamut destination, Optional<InkCodes> press, Lab color) {
    if (press.isPresent()) {
      return press.get().stored(press.get().nodeRange().confine(destination.valuesOf(color)));
    }
    double[] values =
        destination.channels().isEmpty()
            ? color.toArray()
            : Arrays.stream(destination.valuesOf(color)).map(v -> v * FULL_SCALE).toArray();
    return Arrays.stream(values).map(v -> Math.rint(v * 1000) / 1000 + 0.0).toArray();
  }
}
