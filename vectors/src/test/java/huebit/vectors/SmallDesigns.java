package huebit.vectors;

import huebit.model.Design;
import huebit.model.lut.TableCsv;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Designs with few enough inputs to try them all. */
final class SmallDesigns {
  private SmallDesigns() {}

  static Design sixHue() {
    return Design.builder("hues", "u5")
        .stage("six-hue")
        .set(
            "matrix",
            new double[][] {{1.0107, 0.0205, -0.0313}, {0.0402, 0.9, 0}, {-0.07, 0.1, 1.1}})
        .set("hue.yellow", List.of(0.0, -0.12, 0.0))
        .set("hue.red", List.of(0.2106, -0.3339, 0.0517))
        .set("hue.blue", List.of(-0.4569, 0.1237, 0.3007))
        .set(
            "region",
            List.of(
                Map.of(
                    "slot",
                    2,
                    "sector",
                    "cyan-blue",
                    "aq",
                    1,
                    "ap",
                    3,
                    "gain",
                    List.of(0.11, -0.2, 0.3))))
        .build();
  }

  /** Five nodes an axis and four inks of 20 bits, so that a word is wider than a long. */
  static Design table() {
    Random random = new Random(1);
    double[] axis = {0, 7.75, 15.5, 23.25, 31};
    String csv =
        TableCsv.text(
            List.of("r", "g", "b", "C", "M", "Y", "K"),
            new double[][] {axis, axis, axis},
            node -> random.doubles(4, 0, 255).toArray());
    return Design.builder("inks", "u5")
        .stage("lut3d")
        .set("output", "u8")
        .set("entry", "u8.12")
        .table(csv)
        .build();
  }

  static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
