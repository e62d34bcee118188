package huebit.model;

import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import huebit.model.circuit.DesignFile;
import huebit.model.keys.TomlWriter;
import huebit.model.lut.TableCsv;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Commented designs to start from. */
public enum Template {
  /** One six-hue stage, with every key shown. */
  SIX_HUE,
  /** A six-hue stage between two curves. */
  TONED,
  /** One 3-D table, RGB to RGB. */
  LUT3D,
  /** A matrix, a toe and a table with four outputs. */
  XYZ_TO_CMYK;

  private static final int MAX_LENGTH = 1 << 16;

  /**
   * The template with this name, such as {@code six-hue}.
   *
   * @throws BadInputException if there is none
   */
  public static Template named(String name) {
    List<String> names = Arrays.stream(values()).map(Template::toString).toList();
    return Arrays.stream(values())
        .filter(template -> template.toString().equals(Words.fold(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no template "
                        + Words.quote(name)
                        + "; choose "
                        + Words.either(names)));
  }

  /**
   * Writes the design and, beside it, its table if it has one.
   *
   * @return the design file, then the table
   * @throws BadInputException if either file exists and {@code overwrite} is not set
   */
  public List<Path> write(Path file, boolean overwrite) {
    String tableName = DesignFile.tableStem(file) + ".csv";
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(file, text().replace("TABLE", TomlWriter.value(tableName)));
    table().ifPresent(csv -> files.put(file.resolveSibling(tableName), csv));
    for (Path target : files.keySet()) {
      if (!overwrite
          && Files.exists(target, LinkOption.NOFOLLOW_LINKS)
          && Files.isRegularFile(target)) {
        throw BadInputException.in(
            target, "the file exists; name another, or pass --force to replace it");
      }
    }
    files.forEach(WholeFile::write);
    return List.copyOf(files.keySet());
  }

  @Override
  public String toString() {
    return Words.of(this);
  }

  private String text() {
    String name = this + ".toml";
    try (TextReader reader =
        TextReader.of(name, Objects.requireNonNull(Template.class.getResourceAsStream(name)))) {
      return reader.readAll(MAX_LENGTH, "a template");
    }
  }

  private Optional<String> table() {
    double[] ends = {0, 255};
    double[] toe = {0, 12, 42, 72, 102, 132, 162, 192, 224, 255};
    return switch (this) {
      case SIX_HUE, TONED -> Optional.empty();
      case LUT3D ->
          Optional.of(
              TableCsv.text(
                  List.of("r", "g", "b", "red", "green", "blue"),
                  new double[][] {ends, ends, ends},
                  rgb -> rgb));
      case XYZ_TO_CMYK ->
          Optional.of(
              TableCsv.text(
                  List.of("r", "g", "b", "C", "M", "Y", "K"),
                  new double[][] {toe, toe, toe},
                  Template::inks));
    };
  }

  private static double[] inks(double[] rgb) {
    double[] cmy =
        Arrays.stream(rgb)
            .map(code -> Math.min(255, Math.rint((255 - code) * 255 / 243)))
            .toArray();
    double black = Math.min(cmy[0], Math.min(cmy[1], cmy[2])) / 2;
    return new double[] {cmy[0] - black / 2, cmy[1] - black / 2, cmy[2] - black / 2, black};
  }
}
