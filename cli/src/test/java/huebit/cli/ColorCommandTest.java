package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColorCommandTest {
  @TempDir Path folder;

  @Test
  void convertsOneColour() {
    assertThat(color("convert --from srgb255 --to lab --decimals 2 255 0 0").exited(0))
        .isEqualTo("53.24,80.09,67.20\n");
    assertThat(color("convert --from srgb --to lab --white D50 --decimals 1 1,0,0").exited(0))
        .isEqualTo("54.3,80.8,69.9\n");
    assertThat(color("convert --from lab --to lch --decimals 0 50 -30 -30").exited(0))
        .isEqualTo("50,42,225\n");
    assertThat(color("convert --from xyz100 --to munsell-value --decimals 3 0 100 0").exited(0))
        .isEqualTo("10.000\n");
  }

  @Test
  void adaptsAndTakesAnyPrimaries() {
    assertThat(
            color("convert --from lab --to xyy --to-white 0.3127,0.329 --decimals 4 100 0 0")
                .exited(0))
        .isEqualTo("0.3127,0.3290,1.0000\n");
    assertThat(
            color("convert --from rgb --primaries .7,.3,.2,.7,.1,.1 --to xyy 0 1 0 --json")
                .exited(0))
        .contains("\"channels\"", "0.2", "0.7");
  }

  @Test
  void findsColumnsByNameInAnyOrder() throws IOException {
    Path file = write("id;b*;a*;L*\nsky;-30;-30,0;50\n");
    assertThat(huebit("color", "convert", "--from=lab", "--to=lch", "--decimals=0", file).exited(0))
        .isEqualTo("50,42,225\n");
  }

  @Test
  void readsSpectraUnderNamedOrBareWavelengths() throws IOException {
    for (String prefix : new String[] {"", "nm"}) {
      String header =
          IntStream.rangeClosed(20, 35)
              .mapToObj(i -> prefix + 20 * i)
              .collect(Collectors.joining(","));
      Path file = write(header + "\n18" + ",18".repeat(15) + "\n");
      assertThat(huebit("color", "convert", "--from=spectrum100", "--to=lab", file).exited(0))
          .isEqualTo("49.496108,0.000000,0.000000\n");
    }
  }

  @Test
  void findsNamedWavelengthsInAnyOrder() throws IOException {
    String[] results = new String[2];
    for (int falling = 0; falling < 2; falling++) {
      List<Integer> steps =
          IntStream.rangeClosed(20, 35)
              .boxed()
              .sorted(falling == 0 ? Comparator.naturalOrder() : Comparator.reverseOrder())
              .toList();
      Path file =
          write(
              steps.stream().map(i -> "nm" + 20 * i).collect(Collectors.joining(",", "", "\n"))
                  + steps.stream().map(String::valueOf).collect(Collectors.joining(",")));
      results[falling] =
          huebit("color", "convert", "--from=spectrum100", "--to=lab", file).exited(0);
    }
    assertThat(results[1]).isEqualTo(results[0]);
  }

  @Test
  void refusesAHeaderOfAnotherSpace() throws IOException {
    Path file = write("R,G,B\n50,0,0\n");
    assertThat(huebit("color", "convert", "--from=lab", "--to=xyz", file).refused())
        .contains("the header names R, G, B, but L, a, b are due");
    file = write("X1,Y1,Z1,X2,Y2,Z2\n20,20,20,30,30,30\n");
    assertThat(huebit("color", "difference", file).refused()).contains("names X, Y, Z, but L1");
  }

  @Test
  void printsOneDifferencePerRowAndKeepsOppositeHuesOnTheirSideOfTheJump() throws IOException {
    Path file = write("50,2.49,-0.001,50,-2.49,0.001\n50,-0.001,2.49,50,0.001,-2.49\n");
    assertThat(huebit("color", "difference", file, "--formula=CIEDE2000", "--decimals=4").exited(0))
        .isEqualTo("7.1792\n4.8045\n");
  }

  @Test
  void knowsEveryFormula() {
    String[][] greys = {
      {"cie76", "10.00"}, {"cie94-textiles", "5.00"}, {"cmc", "4.59"}, {"CMC(1:1)", "9.19"},
      {"luv", "10.00"}, {"uvw", "10.00"}, {"hunter", "10.11"}, {"adams-nickerson", "9.14"}
    };
    for (String[] pair : greys) {
      assertThat(color("difference 50 0 0 60 0 0 --decimals 2 --formula " + pair[0]).exited(0))
          .as(pair[0])
          .isEqualTo(pair[1] + "\n");
    }
  }

  @Test
  void warnsOfValuesOnTheWrongScale() {
    assertThat(color("convert --from srgb --to lab 255 0 0").err()).contains("use srgb255");
    assertThat(color("convert --from xyy --to lab .3 .3 50").err()).contains("Y = 1 for white");
  }

  @Test
  void refusesBadInputBeforePrintingAnything() throws IOException {
    Run run = huebit("color", "difference", write("50,0,0,60,0,0\n50,0,0,60,0\n"));
    assertThat(run.refused()).contains("line 2", "5 values where 6");
    assertThat(run.out()).isEmpty();
    assertThat(color("difference --formula cie2001 1 2 3 4 5 6").refused()).contains("ciede2000");
    assertThat(color("difference 1e90 1e90 3 4 5 6").refused()).contains("too large");
    assertThat(color("convert --from lab --to hsv 1 2 3").refused()).contains("\"hsv\"", "lch");
    assertThat(color("convert --from srgb --gamma 2.2 --to xyz 1 0 0").refused())
        .contains("the space rgb, and no other");
    assertThat(color("convert --from lab --observer 10 --to xyz 1 2 3").refused())
        .contains("for spectra only");
    assertThat(color("convert --from lab --to xyz 1 2").refused()).contains("2 values");
    assertThat(color("convert --from lab --to xyz --white 0,0 1 2 3").refused()).contains("white");
  }

  private static Run color(String words) {
    return huebit((Object[]) ("color " + words).split(" ", -1));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("colours.csv"), text);
  }
}
