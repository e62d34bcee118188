package huebit.calibration;

import static huebit.calibration.ComputedNames.SCREEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.calibration.Gamut.Corner;
import huebit.calibration.NamingTable.Vote;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.notation.Notation;
import huebit.io.Progress;
import huebit.testkit.Browser;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays an observer in Chromium, and reads what the page saves. */
class NamingExperimentTest {
  private static final String OBSERVER =
      """
      const $ = selector => document.querySelector(selector);
      const press = (key, repeat = false) => dispatchEvent(new KeyboardEvent("keydown", {key, repeat}));
      const shown = selector => [...document.querySelectorAll(selector)].filter(e => e.offsetParent);
      const paint = element => getComputedStyle(element).backgroundColor;
      async function save() {
        let blob;
        URL.createObjectURL = saved => (blob = saved, "#");
        HTMLAnchorElement.prototype.click = () => {};
        shown(".save")[0].click();
        return await blob.text();
      }
      """;

  @TempDir Path folder;

  @Test
  void savesTheColoursThatWereShownWithTheNamesThatWereGiven() throws IOException {
    String hostile = "</script>\"x\", <b>";
    String[] parts =
        observe(
            new NamingExperiment(SCREEN, null, List.of("red", "rosé", hostile, "=1"), 12, 1),
            """
            const seen = [];
            press("r"); press("Backspace"); press("r", true); press("z");
            for (let i = 0; i < 12; i++) {
              seen.push(shown(".patch").map(paint).join());
              if (i < 2) press("rO"[i]); else shown(".answers button")[i == 2 ? 2 : 3].click();
            }
            press("r");
            const status = shown(".status")[0].textContent;
            shown(".again")[0].click();
            press("r");
            const surround = paint(document.documentElement);
            return [await save(), seen.join(";"), status, recall(tasks[0].key).length, surround].join("|");
            """);
    List<Vote> votes = NamingTable.read(write(parts[0]), Xyz.D50).votes();
    assertThat(votes).extracting(Vote::name).startsWith("red", "rosé", hostile, "'=1").hasSize(12);
    assertThat(votes).extracting(Vote::count).startsWith(2.0, 1.0, 1.0);
    String[] seen = parts[1].split(";", -1);
    for (int i = 0; i < votes.size(); i++) {
      assertThat(votes.get(i).color().distance(colorOf(seen[i]))).isLessThan(0.01);
    }
    assertThat(parts).endsWith("12 of 12 answered", "13", "rgb(119, 119, 119)");
  }

  @Test
  void numbersAskedForAreThoseOnTheChart() throws IOException {
    String[] parts =
        observe(
            new NamingExperiment(SCREEN, null, NamingExperiment.BASIC_TERMS, 12, 2),
            """
            const tile = number => paint([...document.querySelectorAll("figure")]
                .find(figure => figure.textContent == number).firstChild);
            $("[data-tab=print]").click();
            press("b");
            const named = tile(shown(".number")[0].textContent);
            press("g");
            const names = await save();
            $("[data-tab=match]").click();
            press("ArrowRight"); press("ArrowRight");
            const matched = tile(document.activeElement.textContent);
            document.activeElement.click();
            return [names, named, await save(), matched].join("|");
            """);
    Vote second = NamingTable.read(write(parts[0]), Xyz.D50, SCREEN, note -> {}).votes().get(1);
    assertThat(second).isEqualTo(new Vote(colorOf(parts[1]), "green", 1));
    List<ColorPair> pairs = ColorPair.read(write(parts[2]), Xyz.D50, Xyz.D50, SCREEN);
    assertThat(pairs).hasSize(3);
    assertThat(pairs.get(0).source().distance(SCREEN.corner(Corner.RED))).isLessThan(0.01);
    assertThat(pairs.get(0).destination()).isEqualTo(colorOf(parts[3]));
    assertThat(parts[3]).as("a sixth of the way to yellow").matches("rgb\\(255, 4[23], 0\\)");
    assertThatThrownBy(() -> ColorPair.read(write(parts[2]), Xyz.D50, Xyz.D50, null))
        .hasMessageContaining("name the destination's RGB device");
  }

  @Test
  void aMeasuredPressGetsItsInksOnTheChartAndItsColoursInTheFiles() throws IOException {
    Measurements chart = Measurements.read(Project.file("examples/data/computed_press.csv"));
    Gamut press = Gamut.of(Device.fit(chart, DeviceOptions.DEFAULT, Progress.NONE));
    String[] parts =
        observe(
            new NamingExperiment(SCREEN, press, NamingExperiment.BASIC_TERMS, 20, 1),
            """
            $("[data-tab=print]").click();
            for (let i = 0; i < 20; i++) press("b");
            const names = await save();
            $("[data-tab=match]").click();
            for (let i = 0; i < 6; i++) shown(".cusps button")[6].click();
            return [names, await save()].join("|");
            """);
    List<Lab> printed =
        Pattern.compile("(?m)^(.*) k .* re f\n.*\\(\\d+\\) Tj")
            .matcher(Files.readString(folder.resolve("a page.chart.pdf")))
            .results()
            .map(patch -> press.colorOf(Notation.numbers(patch.group(1), "inks")))
            .toList();
    assertThat(printed).hasSize(20 + 6 * 39);
    List<Lab> named = NamingTable.read(write(parts[0]), Xyz.D50).colors();
    for (int i = 0; i < 20; i++) {
      assertThat(named.get(i).distance(printed.get(i))).isLessThan(0.02);
    }
    List<ColorPair> pairs = ColorPair.read(write(parts[1]), Xyz.D50, Xyz.D50, null);
    for (int i = 0; i < 8; i++) {
      assertThat(pairs.get(i).destination().distance(press.corners().get(i))).isLessThan(0.5);
    }
  }

  private String[] observe(NamingExperiment experiment, String script) {
    Path page = experiment.write(folder.resolve("a page.html")).get(0);
    return Browser.evaluate(page, OBSERVER + script).split("\\|", -1);
  }

  private static Lab colorOf(String css) {
    double[] codes = Notation.numbers(css.replaceAll("rgb|[()]", ""), "css");
    return SCREEN.colorOf(Arrays.stream(codes).map(code -> code / 255).toArray());
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("saved.csv"), text);
  }
}
