package huebit.calibration.fit;

import huebit.colorimetry.lut.LutFiles;
import huebit.colorimetry.lut.LutSource;
import huebit.io.BadInputException;
import huebit.model.image.ImageFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;

/** Samples from a 3-D table and from an image pair. */
public final class Sources {
  private static final int MAX_PIXELS = 1 << 16;
  private static final int FEWEST_NODES = 17;
  private static final int MOST_NODES = 41;

  private Sources() {}

  /** The table at the codes nearest its nodes or, if those are few or many, on 33 an axis. */
  public static Samples table(Path file, String intent, int fullScale, Consumer<String> warnings) {
    LutSource table = LutFiles.read(file, intent);
    table.warnings().forEach(warnings);
    if (table.outputNames().size() != 3) {
      throw BadInputException.in(
          file,
          "it gives " + String.join(", ", table.outputNames()) + "; six-hue gives three channels");
    }
    int n = table.nodes() >= FEWEST_NODES && table.nodes() <= MOST_NODES ? table.nodes() : 33;
    Samples samples = new Samples(fullScale);
    for (int node = 0; node < n * n * n; node++) {
      double[] codes =
          Arrays.stream(new int[] {node % n, node / n % n, node / n / n})
              .mapToDouble(k -> Math.rint((double) k * fullScale / (n - 1)))
              .toArray();
      double[] wanted =
          table.sample(codes[0] / fullScale, codes[1] / fullScale, codes[2] / fullScale);
      samples.add(codes, Arrays.stream(wanted).map(value -> value * fullScale).toArray(), 1);
    }
    return samples;
  }

  /** Every pixel or, of a large pair, one from each of 65,536 equal runs. */
  public static Samples images(Path beforeFile, Path afterFile, int fullScale) {
    ImageFile before = ImageFile.read(beforeFile);
    ImageFile after = ImageFile.read(afterFile);
    if (before.width() != after.width() || before.height() != after.height()) {
      throw BadInputException.in(
          afterFile,
          "%s x %s pixels, but %s has %s x %s; the two must match pixel for pixel"
              .formatted(
                  after.width(), after.height(), beforeFile, before.width(), before.height()));
    }
    long pixels = (long) before.width() * before.height();
    long count = Math.min(pixels, MAX_PIXELS);
    Random random = new Random(1);
    Samples samples = new Samples(fullScale);
    for (long i = 0; i < count; i++) {
      long first = i * pixels / count;
      long pixel = first + random.nextInt((int) ((i + 1) * pixels / count - first));
      double[] from = codes(before, pixel, fullScale);
      double[] to = codes(after, pixel, fullScale);
      if (isVisible(from) && isVisible(to)) {
        samples.add(from, to, 1);
      }
    }
    if (samples.size() == 0) {
      throw BadInputException.in(beforeFile, "no pixel is visible in both images");
    }
    return samples;
  }

  private static boolean isVisible(double[] pixel) {
    return pixel.length == 3 || pixel[ImageFile.ALPHA] > 0;
  }

  private static double[] codes(ImageFile image, long pixel, int fullScale) {
    int[][] samples = image.row((int) (pixel % image.width()), (int) (pixel / image.width()), 1);
    double[] codes = new double[samples.length];
    Arrays.setAll(codes, c -> (double) samples[c][0] * fullScale / image.fullScale(c));
    return codes;
  }
}
