package huebit.model;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import huebit.colorimetry.Lab;
import huebit.io.BadInputException;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignFileTest {
  private static final String TOP = "format = 1\nname = \"d\"\ninput = \"u8\"\n[[stage]]\n";
  private static final String HUE = "kind = \"six-hue\"\n";
  private static final String REGION =
      "[[stage.region]]\nslot = 1\nsector = \"red-yellow\"\naq = 1\nap = 1\ngain = [0, 0, 0]\n";

  @TempDir Path folder;

  @BeforeEach
  void writeTable() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"),
        "r,g,b,k\n0,0,0,0\n0,0,255,1\n0,255,0,2\n0,255,255,3\n255,0,0,4\n255,0,255,5\n255,255,0,6\n255,255,255,7\n");
  }

  private void refused(String toml, String message) {
    assertThatThrownBy(() -> Design.parse(toml, folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          six-hue | hue.yelow = [0, 0, 0]     | line 6: unknown key "hue.yelow" in a six-hue stage; did you mean "hue.yellow"?
          six-hue | product = { farc = 4 }    | did you mean "product.frac"?
          six-hue | product = 4               | line 6: product = 4: a table is due, with the keys product.frac, product.rounding
          six-hue | sum = { rounding = "ceil" } | the key sum.frac is missing
          six-hue | hue.red = [0, 2.5, 0]     | line 6: hue.red, green channel: 2.5 does not fit coefficient = s1.10 (12 bits), which holds -2 to 1.999023; the narrowest format that holds it is s2.10 (13 bits)
          six-hue | hue.red = [1.9996, 0, 0]  | the narrowest format that holds it is s2.10
          six-hue | hue.red = [1e30, 0, 0]    | is s100.10 (111 bits)
          six-hue | hue.red = [0,5, 0, 0]     | decimals take a point
          six-hue | hue.red = [nan, 0, 0]     | three finite numbers
          six-hue | matrix = [[1, 0, 0]]      | three rows of three
          six-hue | coefficient = "Q2.10"     | line 6: coefficient = "Q2.10": ambiguous; write s1.10 (12 bits) or s2.10 (13 bits)
          six-hue | coefficient = "s1.62"     | 64 bits are past the limit of 63
          six-hue | coefficient = "s9.-1"     | must have 0 to 62 fraction bits
          six-hue | coefficient = "s1.55"     | line 6: a signal in matrix_multiplier needs 65 bits, past the limit of 63; narrow coefficient
          six-hue | coefficient = 12          | in quotes
          six-hue | rounding = "truncate"     | ambiguous; write "floor" (drop the bits) or "toward-zero"
          six-hue | overflow = "clip"         | one of saturate or wrap is due
          six-hue | alpha = [1, 1, 1]         | line 6: alpha is not allowed here
          six-hue | alpha_format = "s1.4"     | alpha_format is not allowed here
          six-hue | output = "u10"            | widths change in a curve stage
          six-hue | complement_input = 1      | true or false is due
          six-hue | complement_input = TRUE   | write true and false in lower case
          six-hue | form = direct             | line 6: "form = direct" is not valid TOML: text needs double quotes
          six-hue | form = “direct”           | curly quotes
          six-hue | hue.red = [.5, 0, 0]      | a digit before its point
          six-hue | hue.red = [0,5; 0; 0]     | decimals take a point
          six-hue | hue.red = [−1, 0, 0]      | a minus sign
          six-hue | My design                 | a line is key = value
          six-hue | KIND = "curve"            | given twice
          six-hue | region = 3                | each starting with [[stage.region]]
          sixhue  | form = "direct"           | line 5: kind = "sixhue": one of six-hue, matrix, curve or lut3d is due
          matrix  | output = "u17"            | line 6: output = "u17": 17 bits are past the limit of 16 a channel at a design's output
          matrix  | output = "u21"            | 21 bits are past the limit of 20 between stages
          matrix  | coefficient = "u0.63"     | must have 0 to 62 fraction bits
          matrix  | matrix = [[1, 0, 0], [0, 1, 9], [0, 0, 1]] | matrix, row 2, column 3: 9 does not fit
          matrix  | matrix = "xyz-to-virtual-monitor"~chroma_scale = 2.1 | a number from 0.5 to 2
          curve   | function = "linear"~knots = 256 | from 2 to 128
          matrix  | chroma_scale = 1.1        | chroma_scale is not allowed here
          matrix  | matrix = "srgb"           | one of xyz-to-virtual-monitor or virtual-monitor-to-xyz
          curve   | function = "power"        | the key exponent is missing
          curve   | function = ["linear"]     | one value, or a list of three
          curve   | function = "knee"~j = 0.5 | line 7: j is not allowed here: function = "knee" does not use it
          curve   | function = "knee"~threshold = 1 | a number above 0 and below 1
          curve   | function = "power"~exponent = 0 | line 7: exponent = 0: a number above 0
          curve   | function = "linear"~knots = 24  | a power of two
          lut3d   | table = "none.csv"        | line 6: table = "none.csv": there is no file
          lut3d   | table = "a\\t.csv\\q"     | write paths with /
          lut3d   | table = "t.csv"~lerp = { frac = 2 } | line 7: lerp is not allowed here
          lut3d   | table = "t.csv"~nodes = 130 | line 7: nodes = 130: a whole number from 2 to 129
          lut3d   | table = "t.csv"~nodes = 4.5 | a whole number
          lut3d   | table = "t.csv"~grid = [0, 9, 9, 255] | line 7: grid = [0, 9, 9, 255]: the nodes must rise, but 9 follows 9
          lut3d   | table = "t.csv"~grid = [1, 255] | must cover u8
          lut3d   | table = "t.csv"~grid = [[0, 255]] | one list of node codes, or three
          lut3d   | table = "t.csv"~grid = [0, 255]~nodes = 3 | grid already gives the nodes
          lut3d   | table = "t.csv"~grid = [0, 255]~span = "full-scale" | grid already gives the nodes
          lut3d   | table = "t.csv"~intent = "relative" | only an ICC profile
          lut3d   | table = "t.csv"~[[stage]]~kind = "matrix" | line 8: a stage takes three channels, but the table before it gives 1
          matrix  | output = "s8.0"~[[stage]]~kind = "six-hue" | six-hue takes u4 to u16, not s8.0 (9 bits)
          matrix  | output = "s8.0"~[[stage]]~kind = "lut3d" | lut3d takes an unsigned input
          """)
  void aBadStageKeyIsLocatedAndExplained(String kind, String lines, String message) {
    refused(TOP + "kind = \"" + kind + "\"\n" + lines.replace('~', '\n'), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          matrix | output = "u20"~[[stage]]~kind = "matrix"~output = "u16"
          matrix | matrix = "virtual-monitor-to-xyz"~chroma_scale = 0.5
          matrix | matrix = "virtual-monitor-to-xyz"~chroma_scale = 2
          curve  | function = "linear"~knots = 128
          """)
  void aValueOnItsLimitIsTaken(String kind, String lines) {
    String name = "d".repeat(64);
    String toml = TOP.replace("\"d\"", "'" + name + "'") + "kind = '" + kind + "'\n" + lines;
    assertThat(Design.parse(toml.replace('~', '\n'), folder).name()).isEqualTo(name);
  }

  @Test
  void badRegionsAreRefused() {
    refused(
        TOP + HUE + REGION + REGION.replace("slot = 1", "slot = 3"),
        "line 14: slots 1 and 3 both feed T3 in sector red-yellow");
    refused(
        TOP + HUE + REGION + REGION.replace("red-yellow", "cyan-blue"),
        "line 13: slot = 1: that slot is already used");
    refused(
        TOP + HUE + REGION.replace("aq = 1", "aq = 16"),
        "line 9: aq = 16: a whole number from 1 to 15");
    refused(TOP + HUE + REGION.replace("slot = 1", "slot = 13"), "from 1 to 12");
    refused(TOP + HUE + REGION.replace("gain = [0, 0, 0]", ""), "line 6: the key gain is missing");
    refused(
        TOP + HUE + REGION.replace("gain = [0,", "gain = [3,"),
        "line 11: slot 1 gain, red channel: 3 does not fit");
    refused(TOP + HUE + REGION + "gian = 1", "line 12: unknown key \"gian\" in a region");
  }

  @Test
  void badTopLevelKeysAreRefused() {
    refused(
        TOP.replace("format = 1", "format = 2\nshiny = true") + HUE,
        "line 1: format = 2: this design is newer than this huebit");
    refused(
        TOP.replace("\"d\"", "\"table\"") + HUE,
        "line 2: name = \"table\": that is a Verilog keyword");
    refused(TOP.replace("\"d\"", "\"Entity\"") + HUE, "VHDL keyword");
    refused(TOP.replace("\"d\"", "\"aclk\"") + HUE, "uses that name");
    refused(TOP.replace("\"d\"", "\"a__b\"") + HUE, "single underscores");
    refused(TOP.replace("\"d\"", "\"../x\"") + HUE, "starts with a letter");
    refused(
        TOP.replace("u8", "u17") + HUE,
        "line 3: input = \"u17\": 17 bits are past the limit of 16");
    refused(TOP.replace("input", "imput") + HUE, "did you mean \"input\"?");
    refused(TOP.replace("[[stage]]", "[stage]") + HUE, "double brackets");
    refused(
        TOP + HUE + "[stage.region]\nslot = 1",
        "line 7: unknown key \"region.slot\": region holds");
    refused(TOP + HUE + "[[region]]\nslot = 1", "a region starts with [[stage.region]]");
    refused(
        TOP + HUE + "[[stage.region]]\nform = \"direct\"",
        "line 7: form is not allowed here: it belongs to the stage");
    refused(
        TOP + HUE + "gamma = 2",
        "line 6: gamma is not allowed here: the keys of a six-hue stage are kind, ");
    refused(TOP.replace("[[stage]]", "") + HUE, "kind is not allowed here: it belongs to a stage");
    refused(TOP.replace("[[stage]]", ""), "the design has no stage");
    refused(TOP + "knid = \"curve\"", "did you mean \"kind\"?");
    refused(TOP + HUE + ("[[stage]]\n" + HUE).repeat(16), "17 stages are past the limit of 16");
    refused(TOP + HUE + "# padding\n".repeat(110_000), "limit of 1 MB");
    refused(TOP + HUE + "matrix = " + "[".repeat(20_000), "nested too deeply");
    assertThat(Design.parse(TOP + HUE + ("[[stage]]\n" + HUE).repeat(15), folder).convert(1, 2, 3))
        .containsExactly(1, 2, 3);
  }

  @Test
  void encodingLineEndsAndLetterCaseDoNotMatter() throws IOException {
    String text = Files.readString(Project.file("examples/warm_yellow.toml"));
    Path saved =
        Files.writeString(
            folder.resolve("d.toml"), text.toUpperCase(Locale.ROOT).replace("\n", "\r\n"), UTF_16);
    assertThat(Design.read(saved).convert(150, 200, 9))
        .isEqualTo(Design.parse(text, folder).convert(150, 200, 9));
  }

  @Test
  void writingKeepsCommentsUntilAKeyChanges() throws IOException {
    Design design = Design.parse("# mine\n" + TOP + HUE + REGION, folder);
    assertThat(design.toString()).startsWith("# mine\n");
    Design edited =
        design
            .with(0, "product", Map.of("frac", 4, "rounding", "floor"))
            .with(0, "hue.red", new double[] {1e-5, 0, 1});
    assertThat(Files.readString(edited.write(folder.resolve("e.toml")).get(0)))
        .isEqualTo(
            TOP.replace("[[", "\n[[")
                + HUE
                + "product = { frac = 4, rounding = \"floor\" }\nhue.red = [0.00001, 0.0, 1.0]\n\n"
                + REGION);
    assertThat(edited.get(0, "product.frac")).hasValue(4L);
    assertThat(edited.without(0, "product").get(0, "product.frac")).isEmpty();
    assertThat(edited.get(0, "rounding")).hasValue("half-up");
  }

  @Test
  void aDesignIsNotWrittenOverItsTable() {
    Design design = Design.parse(TOP + "kind = \"lut3d\"\ntable = \"t.csv\"", folder);
    assertThatThrownBy(() -> design.write(folder.resolve("t.csv")))
        .hasMessageContaining("is the input as well");
    assertThat(folder.resolve("t.csv")).content().startsWith("r,g,b,k");
  }

  @Test
  void aWrittenDesignTakesItsTableAlong() throws IOException {
    Path copy = folder.resolve("sub \"dir\"").resolve("my \"best\".toml");
    List<Path> files =
        Design.parse(TOP + "kind = \"lut3d\"\ntable = \"t.csv\"", folder).write(copy);
    assertThat(files).containsExactly(copy, copy.resolveSibling("my \"best\".table.csv"));
    Files.delete(folder.resolve("t.csv"));
    Design.read(copy).write(copy);
    assertThat(Design.read(copy).convert(255, 0, 255)).containsExactly(5);
  }

  @Test
  void theVirtualMonitorWorksByNameBothWaysAndTakesLab() {
    Design design =
        Design.builder("there_and_back", "u1.15")
            .stage("matrix")
            .set("matrix", "xyz-to-virtual-monitor")
            .set("coefficient", "s2.16")
            .set("output", "s2.16")
            .stage("matrix")
            .set("matrix", "virtual-monitor-to-xyz")
            .set("coefficient", "s2.16")
            .set("output", "u1.15")
            .build();
    int[] white = design.codesOf(new Lab(100, 0, 0));
    assertThat(white).containsExactly(31585, 32768, 27033);
    assertThat(design.circuit().interpreter().trace(white[0], white[1], white[2]).code("s1_out0"))
        .isCloseTo(65536, within(4L));
    assertThat(design.reference(9000, 8000, 700))
        .containsExactly(new double[] {9000, 8000, 700}, within(1e-6));
    assertThat(design.inputNames()).isEqualTo(design.outputNames()).containsExactly("X", "Y", "Z");
    assertThat(design.with(0, "chroma_scale", 1.3).convert(9000, 8000, 700))
        .isNotEqualTo(design.convert(9000, 8000, 700));
    assertThatThrownBy(() -> design.codesOf(new Lab(150, 0, 0)))
        .hasMessageContaining("outside the input format u1.15");
    assertThatThrownBy(() -> Design.parse(TOP + HUE, folder).codesOf(new Lab(50, 0, 0)))
        .hasMessageContaining("input_space");
  }

  @Test
  void pixelsAreCheckedOneByOneAndInBatches() {
    Design design = Design.parse(TOP + HUE + "space = \"cmy\"\ncomplement_output = true", folder);
    assertThat(design.inputNames()).containsExactly("cyan", "magenta", "yellow");
    assertThat(design.outputNames()).containsExactly("red", "green", "blue");
    assertThat(design.convert(new int[][] {{0, 1}, {2, 3}, {4, 5}}))
        .isDeepEqualTo(new int[][] {{255, 254}, {253, 252}, {251, 250}});
    assertThatThrownBy(() -> design.convert(0, 256, 0))
        .hasMessage("the code 256 is outside the input format u8 (8 bits): 0 to 255");
    assertThatThrownBy(() -> design.convert(new int[][] {{0}, {-1}, {0}}))
        .hasMessageContaining("the code -1");
    assertThatThrownBy(() -> design.convert(new int[][] {{0}, {0}}))
        .hasMessageContaining("three channels");
  }

  @Test
  void everyExampleLoadsWithoutAWarning() {
    List<Path> examples = Project.list(Project.file("examples"), ".toml");
    assertThat(examples)
        .hasSizeGreaterThan(8)
        .allSatisfy(file -> assertThat(Design.read(file).warnings()).isEmpty());
  }
}
