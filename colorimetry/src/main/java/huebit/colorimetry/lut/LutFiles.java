package huebit.colorimetry.lut;

import huebit.colorimetry.icc.Intent;
import huebit.colorimetry.icc.Profile;
import huebit.io.BadInputException;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Picks the reader of a table file by its extension. */
public final class LutFiles {
  /** The most nodes an axis may have. */
  public static final int MAX_NODES = 129;

  public static final List<String> EXTENSIONS =
      List.of(".cube", ".3dl", ".spi3d", ".clf", ".icc", ".icm");

  private static final int PROFILE_NODES = 17;

  private LutFiles() {}

  public static boolean reads(Path file) {
    return EXTENSIONS.contains(extension(file));
  }

  /** Whether the file is named like an ICC profile, the only source that has intents. */
  public static boolean isProfile(Path file) {
    return List.of(".icc", ".icm").contains(extension(file));
  }

  /**
   * Reads a table file.
   *
   * @param intent perceptual, relative, saturation or absolute; only an ICC profile uses it
   * @throws BadInputException if the file or the intent cannot be used
   */
  public static LutSource read(Path file, String intent) {
    return switch (extension(file)) {
      case ".cube" -> text(file, CubeReader::read);
      case ".3dl" -> text(file, AutodeskReader::read);
      case ".spi3d" -> text(file, SpiReader::read);
      case ".clf" -> text(file, ClfReader::read);
      case ".icc", ".icm" -> profile(file, Intent.of(intent));
      default ->
          throw BadInputException.in(
              file, "a 3-D table's name ends in " + Words.either(EXTENSIONS));
    };
  }

  private static LutSource text(Path file, Function<TextReader, LutSource> format) {
    if (Files.isRegularFile(file) && file.toFile().length() == 0) {
      throw BadInputException.in(file, "the file is empty");
    }
    try (TextReader reader = TextReader.open(file)) {
      return format.apply(reader);
    }
  }

  private static LutSource profile(Path file, Intent intent) {
    Profile profile = Profile.read(file);
    return new Chain(
        PROFILE_NODES,
        profile.deviceChannels(),
        List.of(Chain.continued(profile.fromSrgb(intent), 1.0 / (PROFILE_NODES - 1))),
        List.of());
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.substring(Math.max(0, name.lastIndexOf('.')));
  }
}
