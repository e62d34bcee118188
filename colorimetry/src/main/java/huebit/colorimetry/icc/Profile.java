package huebit.colorimetry.icc;

import huebit.colorimetry.Xyz;
import huebit.colorimetry.math.Matrix3;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;

/** An ICC profile of version 2 or 4, used the way lcms2 uses it. */
public final class Profile {
  private static final int MAX_BYTES = 1 << 26;
  private static final int HEADER_BYTES = 128;
  private static final int MAX_TAGS = 1000;

  private static final double[] WHITE = Xyz.D50.toArray();

  /** Where version 4's perceptual tables put black. */
  private static final double[] PERCEPTUAL_BLACK = {0.00336, 0.0034731, 0.00287};

  private final String file;
  private final Map<String, Tag> tags = new HashMap<>();
  private final int version;
  private final String deviceClass;
  private final String space;
  private final String connection;

  private Profile(String file, byte[] bytes) {
    this.file = file;
    Tag whole = new Tag(file, "header", ByteBuffer.wrap(bytes));
    if (bytes.length < HEADER_BYTES || !whole.from(36).signature().equals("acsp")) {
      throw BadInputException.in(file, "this is not an ICC profile");
    }
    version = whole.from(8).u8();
    if (version > 4) {
      throw BadInputException.in(file, "ICC version " + version + "; versions 2 and 4 are read");
    }
    Tag header = whole.from(12);
    deviceClass = header.signature();
    space = header.signature();
    connection = header.signature();
    Tag directory = whole.from(HEADER_BYTES);
    for (long left = Math.min(MAX_TAGS, directory.u32()); left > 0; left--) {
      String name = directory.signature();
      tags.put(name, whole.part("tag " + Words.quote(name), directory.u32(), directory.u32()));
    }
  }

  public static Profile read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw BadInputException.in(file, "the profile is larger than the limit of 64 MB");
      }
      return new Profile(file.toString(), in.readNBytes(MAX_BYTES));
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** The names of the channels that {@link #fromSrgb} gives. */
  public List<String> deviceChannels() {
    String device = isLink() ? connection : space;
    if (device.matches("[2-8]CLR|MCH[2-8]")) {
      int inks = Integer.parseInt(device.replaceAll("\\D", ""));
      return IntStream.rangeClosed(1, inks).mapToObj(ink -> "ink" + ink).toList();
    }
    return switch (device) {
      case "RGB " -> List.of("R", "G", "B");
      case "CMY " -> List.of("C", "M", "Y");
      case "CMYK" -> List.of("C", "M", "Y", "K");
      case "GRAY" -> List.of("grey");
      default ->
          throw BadInputException.in(
              file,
              "the profile's device space is "
                  + Words.quote(device.strip())
                  + "; grey, RGB, CMY, CMYK or up to eight inks are needed");
    };
  }

  /** From sRGB to device values, both 0 to 1. A device link takes its own RGB instead. */
  public UnaryOperator<double[]> fromSrgb(Intent intent) {
    int channels = deviceChannels().size();
    if (isLink()) {
      if (!space.equals("RGB ")) {
        throw BadInputException.in(file, "a device link must start from RGB");
      }
      return new LutTag(tag("A2B0"), 3, channels, false);
    }
    String table = tags.containsKey("B2A" + intent.table) ? "B2A" + intent.table : "B2A0";
    UnaryOperator<double[]> output =
        tags.containsKey(table) ? tableOutput(tag(table), channels) : curveOutput();
    UnaryOperator<double[]> adapt = adaptation(intent, tags.containsKey(table));
    return rgb -> output.apply(adapt.apply(Connection.fromSrgb(rgb)));
  }

  /** From {@code channels} device values, 0 to 1, to their media-relative colour. */
  public Function<double[], Xyz> toXyz(int channels) {
    if (isLink() || deviceChannels().size() != channels) {
      throw BadInputException.in(
          file, "the profile of a device with " + Words.count(channels, "channel") + " is needed");
    }
    String name = tags.containsKey("A2B1") ? "A2B1" : "A2B0";
    if (channels == 3 && !tags.containsKey(name)) {
      UnaryOperator<double[]> curves = Curves.perChannel(rgbCurves().toList());
      double[][] primaries = primaries();
      return rgb -> Xyz.of(times(primaries, curves.apply(rgb)));
    }
    LutTag table = new LutTag(tag(name), channels, 3, false);
    Connection encoding = encoding(table);
    return values -> encoding.decode(table.apply(values));
  }

  private boolean isLink() {
    return deviceClass.equals("link");
  }

  private UnaryOperator<double[]> adaptation(Intent intent, boolean tabled) {
    double[] scale = {1, 1, 1};
    double[] offset = new double[3];
    boolean displayWhite = version < 4 && deviceClass.equals("mntr");
    if (intent == Intent.ABSOLUTE && tags.containsKey("wtpt") && !displayWhite) {
      double[] paper = xyz("wtpt");
      if (Arrays.stream(paper).anyMatch(value -> value <= 0)) {
        throw tag("wtpt").error("a white must be positive");
      }
      Arrays.setAll(scale, i -> WHITE[i] / paper[i]);
    } else if (version == 4 && tabled && intent.table != Intent.RELATIVE.table) {
      offset = PERCEPTUAL_BLACK;
      Arrays.setAll(scale, i -> 1 - PERCEPTUAL_BLACK[i] / WHITE[i]);
    }
    return LutTag.matrix(new double[] {scale[0], 0, 0, 0, scale[1], 0, 0, 0, scale[2]}, offset);
  }

  private UnaryOperator<double[]> tableOutput(Tag tag, int channels) {
    boolean lab = connection.equals("Lab ");
    LutTag table = new LutTag(tag, 3, channels, lab);
    Connection encoding = encoding(table);
    return xyz -> table.apply(encoding.encode(xyz));
  }

  private Connection encoding(LutTag table) {
    if (!connection.equals("Lab ")) {
      return Connection.XYZ;
    }
    return table.hasLegacyLab() ? Connection.LEGACY_LAB : Connection.LAB;
  }

  private UnaryOperator<double[]> curveOutput() {
    if (space.equals("GRAY")) {
      DoubleUnaryOperator curve = Curves.inverse(Curves.read(tag("kTRC")));
      boolean lab = connection.equals("Lab ");
      return xyz ->
          new double[] {curve.applyAsDouble(lab ? Connection.LAB.encode(xyz)[0] : xyz[1])};
    }
    if (!space.equals("RGB ") || !tags.containsKey("rXYZ")) {
      throw BadInputException.in(
          file, "the profile has no table to device values (B2A0); an output profile is needed");
    }
    double[][] inverse = Matrix3.inverse(primaries());
    if (!Arrays.stream(inverse).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw BadInputException.in(file, "the profile's primaries lie in one plane");
    }
    UnaryOperator<double[]> curves = Curves.perChannel(rgbCurves().map(Curves::inverse).toList());
    return xyz -> curves.apply(times(inverse, xyz));
  }

  private Stream<DoubleUnaryOperator> rgbCurves() {
    return Stream.of("rTRC", "gTRC", "bTRC").map(name -> Curves.read(tag(name)));
  }

  private double[][] primaries() {
    double[][] columns = {xyz("rXYZ"), xyz("gXYZ"), xyz("bXYZ")};
    return MatrixUtils.createRealMatrix(columns).transpose().getData();
  }

  private static double[] times(double[][] matrix, double[] colour) {
    return Matrix3.apply(matrix, colour[0], colour[1], colour[2]);
  }

  private double[] xyz(String name) {
    return tag(name).from(8).fixed(3);
  }

  private Tag tag(String name) {
    Tag tag = tags.get(name);
    if (tag == null) {
      throw BadInputException.in(file, "the ICC profile lacks its " + name + " tag");
    }
    return tag.from(0);
  }
}
