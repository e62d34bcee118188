package huebit.vectors;

import huebit.io.BadInputException;
import huebit.vectors.layout.LayoutFile;
import java.nio.file.Path;

/** How a team's ROMs arrange a design's words: field order, packing, axis order and banking. */
public final class RomLayout {
  /** The layout of a kit's {@code rom} folder. */
  public static final RomLayout DEFAULT = new RomLayout(LayoutFile.EMPTY);

  private final LayoutFile file;

  private RomLayout(LayoutFile file) {
    this.file = file;
  }

  /**
   * Reads a layout file. Its values are checked once it meets a design, in {@link Roms#of}.
   *
   * @throws BadInputException if it is not a layout, or one of a newer format
   */
  public static RomLayout read(Path file) {
    return new RomLayout(LayoutFile.read(file));
  }

  LayoutFile file() {
    return file;
  }
}
