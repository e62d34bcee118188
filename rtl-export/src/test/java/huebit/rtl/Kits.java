package huebit.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.io.Progress;
import huebit.model.Design;
import huebit.rtl.Simulation.Engine;
import huebit.rtl.SimulationReport.Failure;
import huebit.testkit.Project;
import huebit.vectors.StimulusOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Small kits, and ways to damage them. */
final class Kits {
  /** Directed cases and a few random ones, without the search for faults. */
  static final KitOptions QUICK =
      KitOptions.DEFAULT.withStimulus(
          StimulusOptions.DEFAULT.withSearch(StimulusOptions.Search.NONE));

  private Kits() {}

  static KitOptions counted(long count) {
    return QUICK.withStimulus(QUICK.stimulus().withCount(count));
  }

  static Design example(String name) {
    return Design.read(Project.file("examples/" + name + ".toml"));
  }

  /** A matrix named {@code mix}, which simulates fast. */
  static Design mix(String format, Path folder) throws IOException {
    return Design.read(
        Files.writeString(
            folder.resolve("mix.toml"),
            """
            format = 1
            name = "mix"
            input = "%s"

            [[stage]]
            kind = "matrix"
            coefficient = "s1.6"
            matrix = [[0.8, 0.3, -0.1], [0.1, 0.7, 0.2], [-0.2, 0.1, 1.1]]
            """
                .formatted(format)));
  }

  static Path generate(Design design, Path folder, KitOptions options) {
    Kit.generate(design, folder, options, Progress.NONE);
    return folder;
  }

  static SimulationReport passes(Simulation simulation) {
    SimulationReport report = simulation.run(Progress.NONE);
    assertThat(report.passed()).as(text(report)).isTrue();
    return report;
  }

  static void passes(Path kit, Engine... engines) {
    for (Engine engine : engines) {
      assertThat(passes(Simulation.of(kit, engine)).tests()).hasSize(1);
    }
  }

  static SimulationReport fails(Simulation simulation) {
    SimulationReport report = simulation.run(Progress.NONE);
    assertThat(report.passed()).as(text(report)).isFalse();
    return report;
  }

  static Failure firstFailure(SimulationReport report) {
    return report.tests().stream().flatMap(t -> t.failures().stream()).findFirst().orElseThrow();
  }

  static String text(SimulationReport report) {
    return String.join("\n", report.lines());
  }

  /** Replaces the first match, which must exist. */
  static void replace(Path file, String regex, String replacement) throws IOException {
    String text = Files.readString(file);
    assertThat(text).containsPattern(regex);
    Files.writeString(file, text.replaceFirst(regex, replacement));
  }

  static void editLine(Path file, int index, UnaryOperator<String> change) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    lines.set(index, change.apply(lines.get(index)));
    Files.write(file, lines);
  }

  /** A hex word with the lowest bit of its last digit flipped. */
  static String flipped(String word) {
    int last = word.length() - 1;
    return word.substring(0, last)
        + Character.forDigit(Character.digit(word.charAt(last), 16) ^ 1, 16);
  }
}
