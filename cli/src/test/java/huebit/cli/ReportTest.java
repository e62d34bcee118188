package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import huebit.io.text.Numbers;
import huebit.model.Design;
import huebit.testkit.Browser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The datasheet as each command writes it. */
class ReportTest {
  private static final Design SMALL =
      Design.builder("warm5", "u5")
          .stage("six-hue")
          .set("hue.yellow", new double[] {0.1, -0.12, 0})
          .build();

  @TempDir Path folder;

  @Test
  void aKitsPageShowsItsFaultsWithNothingCutOff() {
    Path kit = folder.resolve("kit");
    huebit("generate", file(SMALL.with(0, "sum.frac", 2)), "-o", kit).exited(0);
    assertThat(Browser.outline(kit.resolve("report.html")))
        .containsSubsequence(
            "Circuit",
            "Block diagram",
            "Colour",
            "Before",
            "After",
            "Hue shift",
            "Error",
            "Error histogram",
            "Error over hue and saturation",
            "Vectors",
            "Faults",
            "Cases reached",
            "Memory map",
            "Interface");
  }

  @Test
  void aSweepsPageShowsTheFiguresOfItsJson() throws IOException {
    JsonNode json =
        new ObjectMapper()
            .readTree(
                huebit("sweep", file(SMALL), "--ciede2000", "--json", "--report", page())
                    .exited(0));
    assertThat(Browser.outline(page()))
        .contains("Largest error: " + Numbers.fixed(json.get("max_error").asDouble(), 3))
        .contains("RMS error: " + Numbers.fixed(json.get("rms_error").asDouble(), 3))
        .contains("CIEDE2000: " + Numbers.fixed(json.at("/ciede2000/max").asDouble(), 2))
        .contains("Inputs: 32,768")
        .containsSubsequence(
            "Error",
            "Error histogram",
            "Error over hue and saturation",
            "Colour difference",
            "The worst inputs",
            "Circuit",
            "Colour",
            "Ranges",
            "Memory map");
  }

  @Test
  void anotherReferenceChangesTheMapAndDropsTheBound() {
    Path plain = SMALL.without(0, "hue.yellow").write(folder.resolve("plain.toml")).get(0);
    huebit("sweep", plain, "--report", page()).exited(0);
    assertThat(page())
        .content()
        .contains("<dt>Derived bound")
        .doesNotContainPattern("<title>3[.\\d]* LSB\nHue");
    huebit("sweep", plain, "--reference", file(SMALL), "--report", page()).exited(0);
    assertThat(page())
        .content()
        .doesNotContain("<dt>Derived bound")
        .containsPattern("<title>3[.\\d]* LSB\nHue");
  }

  @Test
  void aPageSaysWhenItCoversOnlyAPart() {
    Path first = folder.resolve("1.json");
    Path second = folder.resolve("2.json");
    huebit("sweep", file(SMALL), "--shard", "1/2", "-o", first).exited(0);
    huebit("sweep", file(SMALL), "--shard", "2/2", "-o", second, "--report", page()).exited(0);
    assertThat(page()).content().contains("only shard 2 of 2").doesNotContain("over every input");
    huebit("merge", second, first, "--report", page()).exited(0);
    assertThat(page())
        .content()
        .contains("over every input", "Error histogram")
        .doesNotContain("only shard");
    huebit("sweep", file(SMALL), "--lean", "--max-error", 0.1, "--report", page()).exited(1);
    assertThat(page()).content().contains("stopped at an error past its limit");
  }

  @Test
  void aPageNeverReplacesAnInput() {
    Path design = file(SMALL);
    assertThat(huebit("sweep", design, "--report", design).refused())
        .contains("end the name in .html");
    assertThat(Design.read(design).name()).isEqualTo("warm5");
  }

  private Path file(Design design) {
    return design.write(folder.resolve("design.toml")).get(0);
  }

  private Path page() {
    return folder.resolve("the page.html");
  }
}
