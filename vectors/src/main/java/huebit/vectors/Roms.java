package huebit.vectors;

import huebit.io.BadInputException;
import huebit.model.Design;
import huebit.vectors.layout.RomMap;
import huebit.vectors.layout.RomMaps;
import huebit.vectors.romcheck.Decoder;
import huebit.vectors.romcheck.Overlay;
import huebit.vectors.romcheck.RomFinder;
import huebit.vectors.romcheck.Verifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A design's ROMs under a layout: writes them, checks a team's files against them, and runs the
 * design on a team's contents. Whatever is wrong with a file is a {@link BadInputException}.
 */
public final class Roms {
  private final Design design;
  private final RomMaps maps;
  private final RomOptions options;

  /**
   * A ROM file, or a folder of them.
   *
   * @param memory which memory; if empty, told from each file's name, or failing that its words
   */
  public record Source(Path path, Optional<String> memory) {
    public static Source of(Path path) {
      return new Source(path, Optional.empty());
    }

    public static Source of(Path path, String memory) {
      return new Source(path, Optional.of(memory));
    }
  }

  private Roms(Design design, RomMaps maps, RomOptions options) {
    this.design = design;
    this.maps = maps;
    this.options = options;
  }

  /** The ROMs as a kit holds them. */
  public static Roms of(Design design) {
    return of(design, RomLayout.DEFAULT, RomOptions.DEFAULT);
  }

  /** The ROMs under a layout, with the options by which their files are read and written. */
  public static Roms of(Design design, RomLayout layout, RomOptions options) {
    return new Roms(design, RomMaps.of(design.circuit().flatGraph(), layout.file()), options);
  }

  /** The name of each ROM, which is also that of its file, less the extension. */
  public List<String> names() {
    return maps.files().stream().map(RomMap::name).toList();
  }

  /** The right words of one ROM. A banked table's own name gives it as one memory. */
  public RomImage image(String name) {
    return maps.named(name).image();
  }

  /** Writes each ROM into a folder, and returns the files. */
  public List<Path> write(Path folder, RomFormat format) {
    List<Path> files = new ArrayList<>();
    for (RomMap map : maps.files()) {
      Path file = folder.resolve(map.name() + "." + format.extension());
      RomFile.write(map.image(), file, options.withFormat(format), warning -> {});
      files.add(file);
    }
    return files;
  }

  /**
   * Checks contents against the design. A folder must hold every memory.
   *
   * @param listed how many wrong words to describe; all are counted
   */
  public RomVerdict verify(Source source, int listed) {
    return new Verifier(design.circuit(), maps, options, listed).verify(source);
  }

  /**
   * The design running on these contents; other memories keep their own. A missing, unknown or
   * extra word is refused. The float reference stays that of the design.
   */
  public Design load(List<Source> sources, Consumer<String> warnings) {
    Overlay overlay = new Overlay(design.circuit());
    RomFinder finder = new RomFinder(maps, options);
    sources.forEach(source -> overlay.load(finder.find(source, warnings), options, warnings));
    return Design.of(overlay.circuit());
  }

  /** A design whose own keys and tables give the outputs that these contents give. */
  public Design decode(List<Source> sources, Consumer<String> warnings) {
    return Decoder.decode(load(sources, warnings).circuit(), warnings);
  }
}
