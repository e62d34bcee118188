package huebit.model.matrix;

import huebit.colorimetry.VirtualMonitor;
import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Meaning;
import huebit.model.keys.Keys;
import huebit.model.stage.Coefficient;
import huebit.model.stage.Resize;
import huebit.model.stage.RoundingPoint;
import huebit.model.stage.Stage;
import huebit.model.stage.StageKind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a {@code matrix} stage from its keys. */
public final class MatrixKeys implements StageKind {
  public static final String FROM_XYZ = "xyz-to-virtual-monitor";
  public static final String TO_XYZ = "virtual-monitor-to-xyz";
  public static final double DEFAULT_CHROMA_SCALE = 1.05;

  @Override
  public String name() {
    return "matrix";
  }

  @Override
  public List<String> keys() {
    return List.of(
        "matrix",
        "chroma_scale",
        "coefficient",
        "product.frac",
        "product.rounding",
        "output",
        "rounding",
        "overflow");
  }

  @Override
  public Stage read(Keys keys, Context context) {
    boolean byName = keys.has("matrix") && !keys.isList("matrix");
    if (!byName) {
      keys.refuse(
          "chroma_scale", "it belongs to matrix = \"" + FROM_XYZ + "\" and \"" + TO_XYZ + "\"");
    }
    boolean toXyz = byName && keys.word("matrix", List.of(FROM_XYZ, TO_XYZ)).equals(TO_XYZ);
    double[] values = byName ? virtualMonitor(keys, toXyz) : keys.matrix("matrix");
    Format format = keys.format("coefficient", Coefficient.DEFAULT_FORMAT);
    List<Coefficient> coefficients =
        IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    new Meaning(
                        "matrix",
                        "matrix, row " + (i / 3 + 1) + ", column " + (i % 3 + 1),
                        values[i]))
            .map(meaning -> Coefficient.of(keys, "matrix", meaning, format, "coefficient"))
            .toList();
    return new Matrix(
        context.input(),
        coefficients,
        toXyz ? List.of("X", "Y", "Z") : List.of("red", "green", "blue"),
        RoundingPoint.read(keys, "product"),
        Resize.read(keys, context.input()));
  }

  private static double[] virtualMonitor(Keys keys, boolean toXyz) {
    double chromaScale = keys.number("chroma_scale", DEFAULT_CHROMA_SCALE);
    if (chromaScale < 0.5 || chromaScale > 2) {
      throw keys.invalid("chroma_scale", "a number from 0.5 to 2 is due");
    }
    VirtualMonitor monitor = VirtualMonitor.of(chromaScale);
    return Arrays.stream(toXyz ? monitor.rgbToXyz() : monitor.xyzToRgb())
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
