package huebit.cli;

import static huebit.cli.Run.huebit;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import huebit.model.Design;
import huebit.model.view.Hexagon;
import huebit.testkit.Project;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  private static final Path WARM = Project.file("examples/warm_yellow.toml");

  @TempDir Path folder;

  @Test
  void anImagePairGivesBackTheDesignThatMadeIt() throws IOException {
    BufferedImage noise = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    noise.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
    Path before = folder.resolve("before.png");
    Path after = folder.resolve("after.png");
    ImageIO.write(noise, "png", before.toFile());
    huebit("apply", WARM, before, after).exited(0);
    Path page = folder.resolve("fit.html");
    JsonNode report = json(huebit("fit", before, after, "-o", out(), "--json", "--report", page));
    assertThat(report.at("/six_hue/max_error").asDouble()).isLessThanOrEqualTo(1);
    assertThat(report.at("/matrix/max_error").asDouble()).isGreaterThan(10);
    assertThat(report.get("form").asText()).isEqualTo("synthesizer");
    assertThat(page).content().contains("Error of each colour", "data:image/png");
  }

  @Test
  void aTableGivesBackTheDesignThatMadeIt() throws IOException {
    Path cube = folder.resolve("warm.cube");
    huebit("export", WARM, "-o", cube, "--nodes", 18).exited(0);
    assertThat(json(huebit("fit", cube, "-o", out(), "--json")).at("/six_hue/max_error").asDouble())
        .isLessThan(1.01);
  }

  @Test
  void aWishIsMetAndLeavesTheRestAlone() {
    assertThat(
            huebit(
                    "fit",
                    "--wish",
                    "Turn yellow 5 degrees toward red, hold its luminance",
                    "-o",
                    out(),
                    "--input",
                    "u12")
                .exited(0))
        .contains("toward red: 5.0 degrees");
    Design design = Design.read(out());
    double[] yellow = Arrays.stream(design.convert(3000, 3000, 0)).asDoubleStream().toArray();
    assertThat(Hexagon.of(yellow).hue()).isCloseTo(55, within(0.1));
    assertThat(Hexagon.luma(yellow))
        .isCloseTo(Hexagon.luma(new double[] {3000, 3000, 0}), within(3.0));
    assertThat(design.convert(1234, 1234, 1234)).containsOnly(1234);
    assertThat(design.convert(100, 900, 4000)).containsExactly(100, 900, 4000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rotate orange by 4° towards yellow | 4.0 degrees",
        "desaturate blues 20 percent | chroma changes by -20.0%",
        "lighten green-cyan by 10% | luminance changes by 10.0%",
        "turn red 2.5 deg to magenta and keep the luminance of red | luminance changes by 0.0%"
      })
  void wishesHaveSeveralSpellings(String wish, String outcome) {
    assertThat(huebit("fit", "--wish", wish, "-o", out(), "--input", "u12").exited(0))
        .contains(outcome);
  }

  @Test
  void aFileOfWishesReadsLikeTheFlagAndNamesABadLine() throws IOException {
    huebit("fit", "--wish", "turn red 2.5 degrees toward yellow, hold its luminance", "-o", out())
        .exited(0);
    String fitted = Files.readString(out());
    String text =
        "# Skin\r\n\r\n\"Turn red 2,5\u00a0degrees toward yellow\"\r\nhold its luminance. # too\r\n";
    Path file = Files.writeString(folder.resolve("wishes.txt"), text, UTF_16);
    huebit("fit", "--wish-file", file, "-o", out()).exited(0);
    assertThat(out()).hasContent(fitted);
    Files.writeString(file, text + "make it pop");
    assertThat(huebit("fit", "--wish-file", file, "-o", out()).refused())
        .contains("wishes.txt: line 5: the wish \"make it pop\"");
    assertThat(huebit("fit", file, "-o", file).refused()).contains("end the name in .toml");
  }

  @Test
  void pairsReadTheSameWithNamesWeightsAndFractions() throws IOException {
    Path codes =
        Files.writeString(
            folder.resolve("codes.csv"), "204,51,51,153,102,51\n51,204,51,51,204,102\n");
    Path named =
        Files.writeString(
            folder.resolve("named.csv"),
            "Chart\nid;name;R;G;B;R2;G2;B2;weight\r\n-;-;0-1;0-1;0-1;0-1;0-1;0-1;times\r\n1;brick red;0,8;0,2;0,2;0,6;0,4;0,2;3\r\n2;leaf;0,2;0,8;0,2;0,2;0,8;0,4;3\r\n");
    Run run = huebit("fit", codes, "-o", out());
    assertThat(run.err()).contains("little or no blue, cyan, magenta or yellow");
    String fitted = Files.readString(out());
    assertThat(Design.read(out()).convert(204, 51, 51)).containsExactly(153, 102, 51);
    assertThat(huebit("fit", named, "-o", out()).err()).contains("taken as 0 to 1");
    assertThat(out()).hasContent(fitted);
    Files.writeString(
        named, "Blue out,blue in,R2,R,G,G\n51,51,153,204,51,102\n102,51,51,51,204,204\n");
    huebit("fit", named, "-o", out()).exited(0);
    assertThat(out()).hasContent(fitted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2,3,4,5 | --slots=6 | line 1: 5 numbers where 6 are due",
        "9,2,3,4,5,256 | --slots=6 | line 1: 256 is outside u8",
        "9,2,3,4,5,NaN | --slots=6 | is not a finite number",
        "0.5,0.2,0.1,128,50,25 | --slots=6 | use one scale",
        "128,50,25,0.5,0.2,0.1 | --slots=6 | use one scale",
        "r,g,b,R,G,B | --slots=6 | there is no colour pair",
        "9,2,3,4,5,6 | --slots=13 | the circuit has 0 to 12",
        "9,2,3,4,5,6 | --input=u1.15 | six-hue takes u4 to u16",
        "9,2,3,4,5,6 | --coefficient=u1.8 | a signed format",
        "9,2,3,4,5,6 | --form=other | it may be synthesizer",
        "9,2,3,4,5,6 | --name=module | keyword",
        "9,2,3,4,5,6 | --wish=x | or else --wish"
      })
  void badPairsAndOptionsAreRefused(String row, String flag, String message) throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs.csv"), row + "\n");
    assertThat(huebit("fit", pairs, flag, "-o", out()).refused()).contains(message);
    assertThat(out()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "make it pop | turn HUE N degrees toward HUE",
        "turn teal 5 degrees toward red | \"teal\" is not red",
        "turn yellow 5 degrees toward blue | either way round",
        "turn yellow 50 degrees toward red | limit of 30",
        "hold its luminance | no hue has been named"
      })
  void badWishesAreRefused(String wish, String message) {
    assertThat(huebit("fit", "--wish", wish, "-o", out()).refused()).contains(message);
  }

  private Path out() {
    return folder.resolve("fitted look.toml");
  }

  private static JsonNode json(Run run) throws IOException {
    return new ObjectMapper().readTree(run.exited(0));
  }
}
