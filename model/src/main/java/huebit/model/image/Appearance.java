package huebit.model.image;

import huebit.colorimetry.Bradford;
import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.VirtualMonitor;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.ink.CoatedPress;
import huebit.colorimetry.math.Matrix3;
import huebit.fixedpoint.Format;
import huebit.io.text.Words;
import huebit.model.Design;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** What the codes at one end of a design look like, judged by the names of its channels. */
public final class Appearance {
  private static final Xyz WHITE = VirtualMonitor.of(1.05).white();
  private static final double[][] LIGHT_TO_XYZ =
      Matrix3.product(Bradford.matrix(Xyz.D65, WHITE), RgbSpace.SRGB.rgbToXyz());
  private static final double[][] XYZ_TO_LIGHT = Matrix3.inverse(LIGHT_TO_XYZ);

  /** What channels stand for. RGB is taken as sRGB, and CMY as its complement. */
  public enum Kind {
    GREY,
    RGB,
    CMY,
    XYZ,
    LAB,
    /** The first four are taken as C, M, Y and K on a typical coated press. */
    INKS
  }

  private final Kind kind;
  private final Format format;

  private Appearance(List<String> names, Format format) {
    this.kind = kind(names);
    this.format = format;
  }

  public static Appearance ofInput(Design design) {
    return new Appearance(design.inputNames(), design.input());
  }

  public static Appearance ofOutput(Design design) {
    return new Appearance(design.outputNames(), design.output());
  }

  /** sRGB values from 0 to 1 as 0xRRGGBB, clipped. */
  public static int pack(double[] srgb) {
    int rgb = 0;
    for (double value : srgb) {
      rgb = rgb << 8 | (int) Math.round(255 * Math.max(0, Math.min(1, value)));
    }
    return rgb;
  }

  /** The sRGB values, not clipped, of a media-relative colour. */
  public static double[] srgbOf(Xyz colour) {
    return Arrays.stream(Matrix3.apply(XYZ_TO_LIGHT, colour.x(), colour.y(), colour.z()))
        .map(RgbSpace.Transfer.SRGB::encode)
        .toArray();
  }

  public Kind kind() {
    return kind;
  }

  /** The sRGB values of codes, not clipped. */
  public double[] srgb(int[] codes) {
    return srgbOfValues(values(Arrays.stream(codes).asDoubleStream().toArray()));
  }

  /** The CIELAB, relative to the channels' own white, of codes that need not be whole. */
  public Lab lab(double[] codes) {
    double[] v = values(codes);
    return switch (kind) {
      case LAB -> Lab.of(v);
      case XYZ -> Xyz.of(v).toLab(WHITE);
      case INKS -> CoatedPress.colour(v[0], v[1], v[2], v[3]).toLab(Xyz.D50);
      case GREY, RGB, CMY -> {
        double[] rgb = srgbOfValues(v);
        yield RgbSpace.SRGB.toLab(rgb[0], rgb[1], rgb[2]);
      }
    };
  }

  /** Shares of full scale, but CIELAB in its own units; inks that are not there are 0. */
  private double[] values(double[] codes) {
    double unit = kind == Kind.LAB ? 1 / format.value(1) : (double) format.fullScale();
    double[] values = new double[kind == Kind.INKS ? Math.max(4, codes.length) : codes.length];
    for (int i = 0; i < codes.length; i++) {
      values[i] = codes[i] / unit;
    }
    return values;
  }

  private double[] srgbOfValues(double[] v) {
    return switch (kind) {
      case GREY -> new double[] {v[0], v[0], v[0]};
      case RGB -> new double[] {v[0], v[1], v[2]};
      case CMY -> new double[] {1 - v[0], 1 - v[1], 1 - v[2]};
      case XYZ -> srgbOf(Xyz.of(v));
      case LAB -> srgbOf(Lab.of(v).toXyz(WHITE));
      case INKS -> srgbOf(CoatedPress.colour(v[0], v[1], v[2], v[3]));
    };
  }

  /** The nearest input codes to sRGB values from 0 to 1. */
  public int[] codes(double r, double g, double b) {
    RgbSpace.Transfer curve = RgbSpace.Transfer.SRGB;
    return switch (kind) {
      case CMY -> nearest(1 - r, 1 - g, 1 - b);
      case XYZ -> codesOfLight(curve.decode(r), curve.decode(g), curve.decode(b));
      default -> nearest(r, g, b);
    };
  }

  /** The XYZ codes of linear sRGB. */
  int[] codesOfLight(double r, double g, double b) {
    return nearest(Matrix3.apply(LIGHT_TO_XYZ, r, g, b));
  }

  private int[] nearest(double... values) {
    int[] codes = new int[values.length];
    for (int i = 0; i < codes.length; i++) {
      long code = Math.round(values[i] * (double) format.fullScale());
      codes[i] = (int) Math.max(format.minCode(), Math.min(format.maxCode(), code));
    }
    return codes;
  }

  private static Kind kind(List<String> names) {
    if (names.size() != 3) {
      return names.size() == 1 ? Kind.GREY : Kind.INKS;
    }
    String letters =
        names.stream()
            .map(name -> Words.fold(name).replaceFirst("^(lab|xyz|cmy|out)-", "").replace("*", ""))
            .collect(Collectors.joining(" "));
    return switch (letters) {
      case "x y z" -> Kind.XYZ;
      case "l a b" -> Kind.LAB;
      case "c m y", "cyan magenta yellow" -> Kind.CMY;
      default -> Kind.RGB;
    };
  }
}
