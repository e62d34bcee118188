package huebit.model.image;

import huebit.colorimetry.RgbSpace;
import huebit.fixedpoint.Format;
import huebit.model.Design;
import huebit.model.circuit.InputSpace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * An image's pixels as codes of a design's input, row by row from the top left. Safe to share
 * between threads.
 *
 * <p>Samples are scaled to the input's full scale and rounded half-up. A design whose input is XYZ
 * takes them as sRGB, adapted to the virtual monitor's white.
 */
public final class ImageCodes {
  private final ImageFile image;
  private final Format format;
  private final Appearance input;
  private final boolean toXyz;
  private final boolean asInks;

  /** For each channel and sample: the code or, on the way to XYZ, the light. */
  private final double[][] levels = new double[3][];

  private ImageCodes(Design design, ImageFile image, boolean raw) {
    InputSpace space = design.circuit().chain().inputSpace();
    this.image = image;
    format = design.input();
    input = Appearance.ofInput(design);
    toXyz = !raw && space == InputSpace.XYZ;
    asInks = !raw && space == InputSpace.CMY;
    for (int channel = 0; channel < 3; channel++) {
      long most = image.fullScale(channel);
      levels[channel] = new double[(int) most + 1];
      Arrays.setAll(
          levels[channel],
          sample ->
              toXyz
                  ? RgbSpace.Transfer.SRGB.decode(sample / (double) most)
                  : (double) Math.min(format.maxCode(), rescale(sample, most, format.fullScale())));
    }
  }

  public static ImageCodes read(Design design, Path file) {
    return of(design, ImageFile.read(file), false);
  }

  /** With {@code raw}, the three channels are the design's own, whatever those stand for. */
  public static ImageCodes of(Design design, ImageFile image, boolean raw) {
    return new ImageCodes(design, image, raw);
  }

  /** A code of one full scale on another, rounded half-up. */
  static long rescale(long code, long from, long to) {
    return Math.floorDiv(2 * code * to + from, 2 * from);
  }

  public int width() {
    return image.width();
  }

  public int height() {
    return image.height();
  }

  public long pixels() {
    return (long) width() * height();
  }

  public List<String> warnings() {
    return asInks
        ? List.of(
            "the design takes cyan, magenta and yellow, and gets the image's three channels as"
                + " they are; complement_input = true makes it take RGB")
        : List.of();
  }

  /** Puts {@code count} pixels, from number {@code first} on, at the start of three arrays. */
  public void read(long first, int count, int[][] channels) {
    for (int done = 0; done < count; ) {
      int x = (int) ((first + done) % width());
      int run = Math.min(count - done, width() - x);
      int[][] samples = image.row(x, (int) ((first + done) / width()), run);
      for (int i = 0; i < run; i++) {
        double r = levels[0][samples[0][i]];
        double g = levels[1][samples[1][i]];
        double b = levels[2][samples[2][i]];
        int[] codes = toXyz ? input.codesOfLight(r, g, b) : new int[] {(int) r, (int) g, (int) b};
        for (int channel = 0; channel < 3; channel++) {
          channels[channel][done + i] = codes[channel];
        }
      }
      done += run;
    }
  }

  /** The codes of one pixel. */
  public int[] at(int x, int y) {
    int[][] channels = new int[3][1];
    read((long) y * width() + x, 1, channels);
    return new int[] {channels[0][0], channels[1][0], channels[2][0]};
  }
}
