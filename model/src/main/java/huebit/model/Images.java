package huebit.model;

import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.image.Conversion;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Converts image files with a design's bit-exact circuit. */
public final class Images {
  /** How to convert. Immutable: start from {@link #DEFAULT}. */
  public static final class Options {
    public static final Options DEFAULT =
        new Options(OptionalInt.empty(), false, Optional.empty(), Optional.empty());

    private final OptionalInt depth;
    private final boolean raw;
    private final Optional<Path> preview;
    private final Optional<Path> previewProfile;

    private Options(
        OptionalInt depth, boolean raw, Optional<Path> preview, Optional<Path> previewProfile) {
      this.depth = depth;
      this.raw = raw;
      this.preview = preview;
      this.previewProfile = previewProfile;
    }

    /** Writes 8 or 16 bits a sample; otherwise 16 only for an output wider than 8. */
    public Options withDepth(int bits) {
      return new Options(OptionalInt.of(bits), raw, preview, previewProfile);
    }

    /** Takes the image's channels as the design's own, even if those are X, Y and Z. */
    public Options withRaw(boolean channelsAsTheyAre) {
      return new Options(depth, channelsAsTheyAre, preview, previewProfile);
    }

    /** Also writes what the result looks like, in sRGB. */
    public Options withPreview(Path file) {
      return new Options(depth, raw, Optional.of(file), previewProfile);
    }

    /** Previews through the ICC profile of the device, not that of a typical one. */
    public Options withPreviewProfile(Path file) {
      return new Options(depth, raw, preview, Optional.of(file));
    }

    public OptionalInt depth() {
      return depth;
    }

    public boolean raw() {
      return raw;
    }

    public Optional<Path> preview() {
      return preview;
    }

    public Optional<Path> previewProfile() {
      return previewProfile;
    }
  }

  /**
   * What was written.
   *
   * @param channels the names of the channels other than alpha
   * @param depth the bits in a sample
   */
  public record Result(
      int width,
      int height,
      List<String> channels,
      int depth,
      boolean alpha,
      List<String> warnings) {}

  private Images() {}

  /**
   * Converts a PNG, TIFF, JPEG, BMP or GIF image. The name of {@code out} chooses PNG, TIFF, JPEG
   * or BMP; only TIFF holds other than one or three channels.
   *
   * @throws BadInputException if a file cannot be read or written, or cannot hold the result
   */
  public static Result apply(Design design, Path in, Path out, Options options, Progress progress) {
    return Conversion.run(design, in, out, options, progress);
  }
}
