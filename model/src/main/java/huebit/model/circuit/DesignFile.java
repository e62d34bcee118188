package huebit.model.circuit;

import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.TextReader;
import huebit.model.keys.Attachments;
import huebit.model.keys.Keys;
import huebit.model.keys.Section;
import huebit.model.keys.TomlReader;
import huebit.model.keys.TomlWriter;
import huebit.model.stage.StageKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A design as it is stored: keys and table files, not yet checked.
 *
 * @param original the text with its comments, for as long as no key has been changed
 */
public record DesignFile(Section top, Attachments attachments, Optional<String> original) {
  /** The newest {@code format} that this release reads, and the one that it writes. */
  public static final int FORMAT = 1;

  private static final int MAX_BYTES = 1 << 20;
  private static final String LIMIT = "1 MB for a design file";

  public static DesignFile read(Path file) {
    try (TextReader reader = TextReader.open(file)) {
      if (Files.isRegularFile(file) && Files.size(file) > MAX_BYTES) {
        throw BadInputException.in(file, "the file is larger than the limit of " + LIMIT);
      }
      return read(reader, Attachments.of(file));
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  public static DesignFile read(TextReader reader, Attachments attachments) {
    String text = reader.readAll(MAX_BYTES, LIMIT);
    return new DesignFile(TomlReader.parse(reader.name(), text), attachments, Optional.of(text));
  }

  public List<Section> stages() {
    return new Keys(top).tables("stage", "stage");
  }

  public DesignFile withTop(String key, Object value) {
    return new DesignFile(top.with(key, value), attachments, Optional.empty());
  }

  /** This file with one stage's keys changed. */
  public DesignFile edit(int stage, UnaryOperator<Section> change) {
    List<Section> stages = new ArrayList<>(stages());
    stages.set(stage, change.apply(stages.get(stage)));
    return withTop("stage", stages);
  }

  /** This file with a stage's table replaced by native CSV text. */
  public DesignFile withTable(int stage, String csv) {
    String name = "stage " + (stage + 1) + " table.csv";
    return new DesignFile(top, attachments.with(name, csv), Optional.empty())
        .edit(stage, keys -> keys.without("intent").with(StageKind.TABLE, name));
  }

  public String text() {
    return original.orElseGet(() -> TomlWriter.text(top));
  }

  /**
   * Writes the design and, beside it, its tables: {@code best.toml} gets {@code best.table.csv}, or
   * {@code best.table2.csv} and so on by stage if there are several. The design goes last, so that
   * it never names a table that is not there.
   */
  public List<Path> write(Path file) {
    if (Files.isDirectory(file)) {
      throw BadInputException.in(file, "this is a folder; name a design file to write");
    }
    attachments.requireNoTable(file);
    List<Section> stages = stages();
    long tables = stages.stream().filter(stage -> stage.get(StageKind.TABLE).isPresent()).count();
    List<Path> written = new ArrayList<>(List.of(file));
    DesignFile result = this;
    for (int stage = 0; stage < stages.size(); stage++) {
      if (stages.get(stage).get(StageKind.TABLE).orElse(0) instanceof String source) {
        String extension =
            source.matches(".*\\.\\w+") ? source.substring(source.lastIndexOf('.')) : ".csv";
        String name =
            freeName(
                source,
                file,
                tableStem(file) + (tables > 1 ? Integer.toString(stage + 1) : ""),
                extension.toLowerCase(Locale.ROOT));
        attachments.copy(source, file.resolveSibling(name));
        written.add(file.resolveSibling(name));
        result =
            name.equals(source)
                ? result
                : result.edit(stage, keys -> keys.with(StageKind.TABLE, name));
      }
    }
    WholeFile.write(file, result.text());
    return List.copyOf(written);
  }

  /** How the names of a design file's tables start. */
  public static String tableStem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.toml$", "") + ".table";
  }

  /** The design that this one was made from must keep its table. */
  private String freeName(String source, Path beside, String stem, String extension) {
    String name = stem + extension;
    for (int n = 2; attachments.wouldReplaceSource(source, beside.resolveSibling(name)); n++) {
      name = stem + "-" + n + extension;
    }
    return name;
  }
}
