package huebit.benchmarks.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.Measurements.Patch;
import huebit.io.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scratch folder in which huebit and ArgyllCMS run as whole programs, on the same files. */
final class Workshop implements AutoCloseable {
  private static final Pattern DURATION = Pattern.compile("(\\d+)m([\\d.,]+)s");

  /** Seconds on the clock, and on all cores together. */
  record Time(double wall, double cpu) {}

  private final Path folder = Files.createTempDirectory("huebit-tables");
  private final String huebit;

  Workshop(Path huebit) throws IOException {
    this.huebit = huebit.toAbsolutePath().toString();
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Writes {@code chart.ti3}, which both programs read. */
  void put(Measurements chart, boolean scanner) throws IOException {
    Channels channels = chart.channels();
    String spaces = scanner ? "LAB_RGB" : channels == Channels.RGB ? "iRGB_LAB" : "CMYK_LAB";
    List<String> lines = new ArrayList<>(List.of("CTI3"));
    lines.add("DEVICE_CLASS \"" + (scanner ? "INPUT" : "OUTPUT") + "\"");
    lines.add("COLOR_REP \"" + spaces + "\"");
    lines.add("NUMBER_OF_FIELDS " + (channels.count() + 4));
    lines.add("BEGIN_DATA_FORMAT");
    lines.add(
        channels.names().stream()
            .map(name -> channels + "_" + name)
            .collect(Collectors.joining(" ", "SAMPLE_ID ", " LAB_L LAB_A LAB_B")));
    lines.addAll(List.of("END_DATA_FORMAT", "NUMBER_OF_SETS " + chart.patches().size()));
    lines.add("BEGIN_DATA");
    for (Patch patch : chart.patches()) {
      double[] percent = patch.device().stream().mapToDouble(value -> 100 * value).toArray();
      lines.add(patch.name() + " " + text(percent) + " " + text(patch.color().toArray()));
    }
    lines.add("END_DATA");
    Files.write(file("chart.ti3"), lines);
  }

  Time huebit(String arguments) throws IOException, InterruptedException {
    return timed(Stream.concat(Stream.of(huebit), words(arguments)));
  }

  /** Makes {@code chart.icc}. */
  Time colprof(String options) throws IOException, InterruptedException {
    return timed(words("colprof " + options + " chart"));
  }

  /** Sends device values or Lab through {@code chart.icc}. */
  List<double[]> lookUp(String options, List<double[]> inputs)
      throws IOException, InterruptedException {
    Files.write(file("input"), inputs.stream().map(Workshop::text).toList());
    return run(words("icclu -v0 -pl " + options + " chart.icc"))
        .lines()
        .map(line -> words(line).flatMapToDouble(word -> Numbers.parse(word).stream()).toArray())
        .toList();
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private Time timed(Stream<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    String times =
        run(Stream.concat(Stream.of("sh", "-c", "\"$@\" >/dev/null && times", "sh"), command));
    return new Time(
        (System.nanoTime() - start) / 1e9,
        DURATION
            .matcher(times)
            .results()
            .mapToDouble(
                time ->
                    60 * Double.parseDouble(time.group(1))
                        + Double.parseDouble(time.group(2).replace(',', '.')))
            .sum());
  }

  private String run(Stream<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command.toList()).directory(folder.toFile());
    if (Files.exists(file("input"))) {
      builder.redirectInput(file("input").toFile());
    }
    Process process = builder.redirectError(file("errors").toFile()).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(builder.command() + " failed: " + Files.readString(file("errors")));
    }
    return output;
  }

  private static Stream<String> words(String text) {
    return Arrays.stream(text.strip().split("\\s+", -1));
  }

  private static String text(double[] values) {
    return Arrays.stream(values)
        .mapToObj(v -> Numbers.fixed(v, 6))
        .collect(Collectors.joining(" "));
  }
}
