package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static final String DESIGN =
      "input = 'u6'\n[[stage]]\nkind = 'six-hue'\nhue.yellow = [0, -0.125, 0]\n";

  @TempDir Path folder;
  private Path design;
  private Path input;
  private String right;

  @BeforeEach
  void writeDesignAndPixels() throws IOException {
    Random random = new Random(1);
    design = write("warm.toml", DESIGN);
    input =
        write(
            "in.txt",
            Stream.generate(
                    () ->
                        random.nextInt(64)
                            + " "
                            + random.nextInt(64)
                            + " "
                            + random.nextInt(64)
                            + "\n")
                .limit(300)
                .collect(Collectors.joining()));
    right = device(DESIGN);
  }

  @Test
  void aRightDumpPassesInEveryReport() throws Exception {
    assertThat(compare(right).exited(0))
        .isEqualTo("PASS: 300 pixels compared; all match exactly.\n");
    JsonNode report = json(compare(right, "--json", "--junit", xml()).exited(0));
    assertThat(report.get("passed").asBoolean()).isTrue();
    assertThat(report.fieldNames())
        .toIterable()
        .containsExactly(
            "passed",
            "design",
            "actual",
            "pixels",
            "mismatches",
            "unknown",
            "missing",
            "extra",
            "offset",
            "tolerance",
            "max_error",
            "failures",
            "channels",
            "first_mismatches",
            "clusters",
            "explanations",
            "warnings");
    assertThat(inXml("count(//testcase)")).isEqualTo("4");
    assertThat(inXml("count(//failure)")).isEqualTo("0");
  }

  @Test
  void anInputsHeaderSetsItsChannelOrder() throws IOException {
    write(
        "in.txt",
        "blue green red\n" + Files.readString(input).replaceAll("(.*) (.*) (.*)", "$3 $2 $1"));
    compare(right).exited(0);
  }

  @Test
  void aMismatchIsExplainedInEveryReport() throws Exception {
    String floor = device(DESIGN + "rounding = 'floor'\n");
    assertThat(compare(floor).exited(1))
        .contains("The model's trace", "matches with rounding = floor");
    JsonNode report = json(compare(floor, "--json", "--show", 1, "--junit", xml()).exited(1));
    assertThat(report.get("first_mismatches")).hasSize(1);
    assertThat(report.at("/channels/1/min_error").asInt()).isEqualTo(-1);
    assertThat(report.findValuesAsText("text")).contains("rounding = floor");
    assertThat(inXml("//testsuite/@failures")).isEqualTo("1");
    assertThat(inXml("//testcase[@name='values']/failure")).contains("rounding = floor");
  }

  @Test
  void anOffsetPassesOnlyWithSkip() throws Exception {
    String late = "x x x\n0 0 0\n" + right;
    assertThat(compare(late, "--junit", xml()).exited(1)).contains("pipeline offset of 2 pixels");
    assertThat(inXml("//failure/@type")).isEqualTo("offset");
    compare(late, "--skip", 2).exited(0);
    assertThat(json(compare(late, "--skip", "auto", "--json").exited(0)).get("offset").asInt())
        .isEqualTo(2);
    compare(late, "--skip", 1).exited(1);
    compare(right, "--skip", 300).exited(1);
    compare(late + "0 0 0\n", "--skip", "auto").exited(1);
    assertThat(compare(late, "--skip", "-1").refused()).contains("--skip");
  }

  @Test
  void aToleranceAllowsValuesAndNothingElse() throws IOException {
    String floor = device(DESIGN + "rounding = 'floor'\n");
    assertThat(compare(floor, "--tolerance", 1).exited(0)).contains("within 1 LSB");
    compare(device(DESIGN.replace("-0.125", "-0.25")), "--tolerance", 1).exited(1);
    assertThat(compare("", "--tolerance", 99).exited(1)).contains("the dump is empty");
    assertThat(compare(right.replaceFirst("\\d+", "x"), "--tolerance", 99).exited(1))
        .contains("1 unknown (x) pixel");
    assertThat(compare(right, "--tolerance", -1).refused()).contains("--tolerance");
  }

  @Test
  void aDumpThatCannotBeReadLeavesNoPassingXml() throws Exception {
    compare(right, "--junit", xml()).exited(0);
    assertThat(compare(right + "1 2\n", "--junit", xml()).refused()).contains("line 301");
    assertThat(inXml("//testcase/error/@message")).contains("line 301");
    assertThat(compare(right, "--junit", input).refused()).contains("the input as well");
    compare(right, "--junit", xml()).exited(0);
    compare(right, "--junit", xml(), "--rom", "coefficients=").refused();
    assertThat(inXml("//testcase/error/@message")).contains("MEMORY=FILE is due");
    Files.writeString(design, DESIGN + "gian = 1\n");
    compare(right, "--junit", xml()).refused();
    assertThat(inXml("//testcase/error/@message")).contains("gian");
  }

  @Test
  void theXmlReplacesNoTableOrRomFile() throws IOException {
    Path rom = write("coefficients.hex", "0\n");
    assertThat(compare(right, "--rom", rom, "--junit", rom).refused())
        .contains("the input as well");
    assertThat(rom).hasContent("0");

    Path table = write("ramp.csv", "0\n".repeat(64));
    Files.writeString(
        design, DESIGN + "[[stage]]\nkind = 'curve'\nfunction = 'table'\ntable = 'ramp.csv'\n");
    assertThat(compare(right, "--junit", table).refused()).contains("the input as well");
    Files.writeString(table, "0\n");
    assertThat(compare(right, "--junit", table).refused()).contains("ramp.csv");
    assertThat(table).hasContent("0");
  }

  @Test
  void aTeamsOwnContentsStandInForTheDesigns() throws IOException {
    String theirs = DESIGN.replace("-0.125", "-0.25");
    huebit("rom", "write", write("theirs.toml", theirs), "-o", folder.resolve("roms")).exited(0);
    String rom = "coefficients=" + folder.resolve("roms/coefficients.hex");
    compare(device(theirs), "--rom", rom).exited(0);
    compare(right, "--rom", rom).exited(1);
    assertThat(compare(device(theirs + "rounding = 'floor'\n"), "--rom", rom).exited(1))
        .contains("matches with rounding = floor");
  }

  private Run compare(String dump, Object... flags) throws IOException {
    Stream<Object> files =
        Stream.of("compare", design, "--input", input, "--actual", write("dump.txt", dump));
    return huebit(Stream.concat(files, Stream.of(flags)).toArray());
  }

  private String device(String toml) throws IOException {
    return huebit("eval", write("device.toml", toml), "--input", input).exited(0);
  }

  private Path xml() {
    return folder.resolve("result.xml");
  }

  private String inXml(String path) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            path, DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml().toFile()));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }
}
