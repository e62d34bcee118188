package huebit.cli;

import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.vectors.Roms;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The design that a command works on, with a team's own ROM contents if they are given. */
final class DesignOptions {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "The design file.")
  Path file;

  @Option(
      names = "--rom",
      paramLabel = "MEMORY=FILE",
      description = "Run on this file's words for that memory, or on a FOLDER's. Repeatable.")
  List<String> contents = new ArrayList<>();

  @Mixin LayoutOptions layout;

  Design load(Consumer<String> warnings) {
    Design design = read(file, warnings);
    if (contents.isEmpty() && layout.file == null) {
      return design;
    }
    return roms(design).load(contents.stream().map(DesignOptions::source).toList(), warnings);
  }

  /** As {@link #load}, but refuses an output that would replace one of the files read. */
  Design loadSparing(Path output, Consumer<String> warnings) {
    Stream<Path> roms = contents.stream().map(typed -> source(typed).path());
    WholeFile.requireWritable(
        List.of(output), Stream.concat(roms, Stream.ofNullable(layout.file)).toList());
    Design design = load(warnings);
    design.circuit().requireSpared(output);
    return design;
  }

  /** A design's ROMs under {@code --layout} and {@code --byte-order}. */
  Roms roms(Design design) {
    return layout.roms(design);
  }

  static Design read(Path file, Consumer<String> warnings) {
    Design design = Design.read(file);
    design.warnings().forEach(warnings);
    return design;
  }

  private static Roms.Source source(String typed) {
    try {
      int mark = typed.indexOf('=');
      if (typed.isEmpty() || mark == typed.length() - 1) {
        throw new BadInputException("--rom " + Words.quote(typed) + ": MEMORY=FILE is due");
      }
      return mark < 0 || Files.exists(Path.of(typed))
          ? Roms.Source.of(Path.of(typed))
          : Roms.Source.of(Path.of(typed.substring(mark + 1)), typed.substring(0, mark));
    } catch (InvalidPathException e) {
      throw new BadInputException("--rom " + Words.quote(typed) + ": not a file name");
    }
  }
}
