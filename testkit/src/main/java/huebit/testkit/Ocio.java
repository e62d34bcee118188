package huebit.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** OpenColorIO as the judge of table files. */
public final class Ocio {
  private Ocio() {}

  /** The file's transform on an even grid of n^3 colours: three inputs, then three outputs. */
  public static List<double[]> sample(Path table, int n, Path folder) {
    String baked =
        Program.run(
                folder,
                "ociobakelut",
                "--lut",
                table.toString(),
                "--format",
                "iridas_itx",
                "--cubesize",
                Integer.toString(n),
                "--stdout")
            .succeeded();
    List<String> lines = baked.lines().filter(line -> line.matches("([-\\d.]+ ?){3}")).toList();
    if (lines.size() != n * n * n) {
      throw new AssertionError("ociobakelut gave " + lines.size() + " rows:\n" + baked);
    }
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      rows.add(
          DoubleStream.concat(
                  IntStream.of(i % n, i / n % n, i / n / n).mapToDouble(k -> k / (n - 1.0)),
                  Arrays.stream(lines.get(i).split(" ", -1)).mapToDouble(Double::parseDouble))
              .toArray());
    }
    return rows;
  }
}
