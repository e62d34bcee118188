package huebit.model.image;

import huebit.colorimetry.Xyz;
import huebit.colorimetry.icc.Profile;
import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.output.WholeFile;
import huebit.model.Design;
import huebit.model.Images;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sends an image through a design's circuit, row by row on every core. */
public final class Conversion {
  private static final int BATCH = 1 << 14;
  private static final List<String> RGB = List.of("R", "G", "B");

  private final Design design;
  private final ImageFile image;
  private final ImageCodes codes;
  private final Canvas result;
  private final Optional<Canvas> preview;
  private final Function<int[], double[]> look;
  private final AtomicLong clipped = new AtomicLong();

  /** The sample for each output code, from the least; not yet clipped. */
  private final long[] samples;

  private Conversion(Design design, Path in, Path out, int bits, Images.Options options) {
    this.design = design;
    look = look(design, options.previewProfile());
    image = ImageFile.read(in);
    codes = ImageCodes.of(design, image, options.raw());
    result = canvas(out, design.outputNames(), bits);
    preview = options.preview().map(file -> canvas(file, RGB, 8));
    Format output = design.output();
    samples = new long[1 << output.width()];
    Arrays.setAll(
        samples,
        i -> ImageCodes.rescale(output.minCode() + i, output.fullScale(), result.fullScale()));
  }

  public static Images.Result run(
      Design design, Path in, Path out, Images.Options options, Progress progress) {
    Canvas.Type type = Canvas.Type.of(out);
    WholeFile.requireWritable(out, in);
    int bits = options.depth().orElse(design.output().width() > 8 && type.isDeep() ? 16 : 8);
    if (bits != 8 && bits != 16) {
      throw new BadInputException("the depth is 8 or 16 bits, not " + bits);
    }
    type.require(out, design.outputNames().size(), bits);
    options.preview().ifPresent(file -> requirePreview(file, in, out));
    if (options.preview().isEmpty() && options.previewProfile().isPresent()) {
      throw new BadInputException("a preview profile needs a preview; add --preview FILE.png");
    }
    Conversion conversion = new Conversion(design, in, out, bits, options);
    conversion.convert(progress);
    // The preview goes first: if either cannot be written, an earlier result is still there.
    conversion.preview.ifPresent(Canvas::write);
    conversion.result.write();
    return new Images.Result(
        conversion.image.width(),
        conversion.image.height(),
        design.outputNames(),
        bits,
        conversion.result.hasAlpha(),
        conversion.warnings(out));
  }

  private static void requirePreview(Path preview, Path in, Path out) {
    Canvas.Type.of(preview).require(preview, RGB.size(), 8);
    if (WholeFile.isSame(preview, in) || WholeFile.isSame(preview, out)) {
      throw BadInputException.in(preview, "the preview and the two images need different names");
    }
  }

  private static Function<int[], double[]> look(Design design, Optional<Path> profileFile) {
    if (profileFile.isEmpty()) {
      return Appearance.ofOutput(design)::srgb;
    }
    Function<double[], Xyz> device =
        Profile.read(profileFile.get()).toXyz(design.outputNames().size());
    double fullScale = (double) design.output().fullScale();
    return pixel ->
        Appearance.srgbOf(
            device.apply(Arrays.stream(pixel).mapToDouble(code -> code / fullScale).toArray()));
  }

  private Canvas canvas(Path file, List<String> names, int bits) {
    boolean alpha = image.hasAlpha() && Canvas.Type.of(file).isDeep();
    return new Canvas(file, image.width(), image.height(), names, alpha, bits);
  }

  private void convert(Progress progress) {
    AtomicLong rows = new AtomicLong();
    IntStream.range(0, image.height())
        .parallel()
        .forEach(
            y -> {
              for (int x = 0; x < image.width(); x += BATCH) {
                convert(x, y, Math.min(BATCH, image.width() - x));
              }
              progress.report("Converting", rows.incrementAndGet(), image.height());
            });
  }

  private void convert(int x, int y, int count) {
    int[][] inputs = new int[3][count];
    int[][] outputs = new int[design.outputNames().size()][count];
    codes.read((long) y * image.width() + x, count, inputs);
    design.circuit().simulator().run(inputs, outputs, count);
    for (int channel = 0; channel < outputs.length; channel++) {
      result.set(x, y, count, channel, toSamples(outputs[channel]));
    }
    copyAlpha(x, y, count, result, outputs.length);
    if (preview.isPresent()) {
      int[][] shown = shown(outputs, count);
      for (int channel = 0; channel < shown.length; channel++) {
        preview.get().set(x, y, count, channel, shown[channel]);
      }
      copyAlpha(x, y, count, preview.get(), shown.length);
    }
  }

  private int[] toSamples(int[] outputCodes) {
    int least = (int) design.output().minCode();
    int most = result.fullScale();
    int[] row = new int[outputCodes.length];
    int outside = 0;
    for (int i = 0; i < row.length; i++) {
      long sample = samples[outputCodes[i] - least];
      row[i] = (int) Math.max(0, Math.min(most, sample));
      outside += row[i] == sample ? 0 : 1;
    }
    clipped.addAndGet(outside);
    return row;
  }

  private int[][] shown(int[][] outputs, int count) {
    int[][] shown = new int[3][count];
    int[] pixel = new int[outputs.length];
    for (int i = 0; i < count; i++) {
      for (int channel = 0; channel < pixel.length; channel++) {
        pixel[channel] = outputs[channel][i];
      }
      int rgb = Appearance.pack(look.apply(pixel));
      for (int channel = 0; channel < 3; channel++) {
        shown[channel][i] = (rgb >> (16 - 8 * channel)) & 255;
      }
    }
    return shown;
  }

  private void copyAlpha(int x, int y, int count, Canvas canvas, int band) {
    if (canvas.hasAlpha()) {
      int from = image.fullScale(ImageFile.ALPHA);
      int to = canvas.fullScale();
      int[] alpha = image.row(x, y, count)[ImageFile.ALPHA];
      Arrays.setAll(alpha, i -> (int) ImageCodes.rescale(alpha[i], from, to));
      canvas.set(x, y, count, band, alpha);
    }
  }

  private List<String> warnings(Path out) {
    List<String> warnings = new ArrayList<>(codes.warnings());
    if (image.hasAlpha() && !result.hasAlpha()) {
      warnings.add(out + ": this kind of file has no alpha, so it is dropped");
    }
    if (design.output().fullScale() > result.fullScale() + 1) {
      warnings.add(out + ": 8 bits do not hold every code of " + design.output().withWidth());
    }
    if (clipped.get() > 0) {
      warnings.add(out + ": " + clipped + " samples lay outside 0 to full scale and are clipped");
    }
    return List.copyOf(warnings);
  }
}
