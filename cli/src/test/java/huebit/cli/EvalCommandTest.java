package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import huebit.model.Design;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalCommandTest {
  private static final Path HUE = Project.file("examples/warm_yellow.toml");

  @TempDir Path folder;

  private Run file(String name, String text, Object... more) throws IOException {
    Object[] args =
        Stream.concat(
                Stream.of("eval", HUE, "--input", Files.writeString(folder.resolve(name), text)),
                Arrays.stream(more))
            .toArray();
    return Run.huebit(args);
  }

  @Test
  void onePixelGivesCodesAReferenceOrATrace() {
    assertThat(Run.huebit("eval", HUE, 255, 255, 0).exited(0)).isEqualTo("255 224 0\n");
    assertThat(Run.huebit("eval", HUE, 255, 255, 0, "--reference").exited(0))
        .isEqualTo("255.000000 224.400000 0.000000\n");
    assertThat(Run.huebit("eval", HUE, 255, 255, 0, "--trace").exited(0))
        .containsSubsequence("alpha_beta_calculator", "sector", "zero_remover", "synthesizer")
        .endsWith("\n255 224 0\n");
  }

  @Test
  void jsonHasALineForEachPixel() throws IOException {
    String black = "{\"input\":[0,0,0],\"output\":[0,0,0],\"reference\":[0.0,0.0,0.0]}\n";
    assertThat(file("p.txt", "0 0 0\n".repeat(2000), "--json").exited(0))
        .isEqualTo(black.repeat(2000));
    JsonNode yellow =
        new ObjectMapper()
            .readTree(Run.huebit("eval", HUE, 255, 255, 0, "--trace", "--json").exited(0));
    assertThat(yellow.at("/output")).hasToString("[255,224,0]");
    assertThat(yellow.at("/reference/1").asDouble()).isCloseTo(224.4, within(1e-9));
    assertThat(yellow.at("/trace/alpha_beta_calculator/sector").asInt()).isEqualTo(2);
    assertThat(Run.huebit("eval", HUE, 256, 0, 0, "--json").refused()).contains("is outside");
  }

  @Test
  void hexAndDecimalFilesGiveTheSameLines() throws IOException {
    String expected = "255 224 0\n0 0 9\n";
    assertThat(file("p.HEX", "// pixels\r\nFF_ff00\r\n\r\n0x9 // short\r\n").exited(0))
        .isEqualTo(expected);
    assertThat(file("p.txt", "Test pixels\nR;G;B\n255;255;0\n0;0;9,0\n").exited(0))
        .isEqualTo(expected);
  }

  @Test
  void aHeaderSetsTheOrderIfItNamesTheChannels() throws IOException {
    assertThat(file("p.csv", "b_in,g_in,r_in\n0,255,255\n").exited(0)).isEqualTo("255 224 0\n");
    assertThat(file("p.csv", "c0,c1,c2\n255,255,0\n").exited(0)).isEqualTo("255 224 0\n");
  }

  @Test
  void signedCodesArePackedInTwosComplement() throws IOException {
    Path design = folder.resolve("d.toml");
    Design.builder("d", "s1.3").stage("matrix").build().write(design);
    assertThat(Run.huebit("eval", design, -16, 15, -1).exited(0)).isEqualTo("-16 15 -1\n");
    assertThat(
            Run.huebit(
                    "eval", design, "--input", Files.writeString(folder.resolve("p.hex"), "41ff\n"))
                .exited(0))
        .isEqualTo("-16 15 -1\n");
  }

  @Test
  void labColoursGoThroughXyz() throws IOException {
    Path cmyk = Project.file("examples/xyz_to_cmyk.toml");
    String byCodes = Run.huebit("eval", cmyk, 31585, 32768, 27033).exited(0);
    assertThat(Run.huebit("eval", cmyk, "--lab", 100, 0, "-0.0").exited(0)).isEqualTo(byCodes);
    Path colours = Files.writeString(folder.resolve("lab.csv"), "L,a,b\n100,0,0\n");
    assertThat(Run.huebit("eval", cmyk, "--lab", "--input", colours).exited(0)).isEqualTo(byCodes);
  }

  @Test
  void aLongFileIsRightThroughoutOrGivesNothing() throws IOException {
    String pixels =
        IntStream.range(0, 20_000)
            .mapToObj(i -> i % 256 + " " + i / 100 + " 7\n")
            .collect(Collectors.joining());
    List<String> lines = file("p.txt", pixels).exited(0).lines().toList();
    assertThat(lines)
        .hasSize(20_000)
        .last()
        .isEqualTo(Run.huebit("eval", HUE, 19_999 % 256, 199, 7).out().strip());
    assertThat(file("p.txt", pixels, "--reference").exited(0).lines())
        .last()
        .isEqualTo(Run.huebit("eval", HUE, 19_999 % 256, 199, 7, "--reference").out().strip());
    Run bad = file("p.txt", pixels + "0 0 256\n");
    assertThat(bad.refused())
        .contains(
            "p.txt: line 20001: the code 256 is outside the input format u8 (8 bits): 0 to 255");
    assertThat(bad.out()).isEmpty();
  }

  @Test
  void badPixelsAreRefused() throws IOException {
    assertThat(Run.huebit("eval", HUE, 0, -1, 0).refused()).contains("the code -1 is outside");
    assertThat(Run.huebit("eval", HUE, 0, 0.5, 0).refused()).contains("\"0.5\" is not a code");
    assertThat(Run.huebit("eval", HUE, 0, "ff", 0).refused()).contains("not a decimal number");
    assertThat(Run.huebit("eval", HUE, 0, 0).refused()).contains("it got 2 codes");
    assertThat(file("p.hex", "1000000\n").refused())
        .contains("line 1: \"1000000\" is wider than the 24 bits");
    assertThat(file("p.hex", "00x000\n").refused()).contains("is not a word of hex digits");
    assertThat(file("p.txt", "1 2 3\n1 2\n").refused())
        .contains("line 2: 2 values where 3 are due");
    assertThat(file("p.hex", "0x1234\n001234\n").refused())
        .contains("line 1: \"0x1234\" has an unknown");
    assertThat(file("p.txt", "x x x\n1 2 3\n").refused()).contains("line 1: \"x x x\" is neither");
    assertThat(file("p.txt", "").refused()).contains("there is no pixel");
    assertThat(Run.huebit("eval", folder.resolve("none.toml"), 0, 0, 0).refused())
        .contains("none.toml: cannot read: no such file");
  }
}
