package huebit.rtl.hdl;

import static huebit.rtl.RtlOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.RtlOptions.Padding;
import huebit.testkit.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The text of the generated files. */
class SourcesTest {
  private static final RtlOptions BUSY =
      DEFAULT.withAxiLite(true).withPixelsPerClock(2).withPadding(Padding.CHANNEL);

  @Test
  void coefficientsChangeTheRomsAndNotTheRtl() {
    String hue = "kind = 'six-hue'";
    String region =
        "\n[[stage.region]]\nslot = 5\nsector = 'cyan-blue'\naq = 2\nap = 3\ngain = [0.1, 0, -0.1]";
    assertOnlyRomsDiffer(hue, hue + "\nhue.red = [0.5, 0, -1]");
    assertOnlyRomsDiffer(hue, hue + "\nmatrix = [[0, 0, 0], [0, 0, 0], [0, 0, 0]]");
    assertOnlyRomsDiffer(hue, hue + region);
    String matrix = "kind = 'matrix'\nmatrix = ";
    assertOnlyRomsDiffer(
        matrix + "[[1, 0, 0], [0, 1, 0], [0, 0, 1]]",
        matrix + "[[0.3, 0.6, 0.1], [-2, 1, 0], [0, 0, 0]]");
    String power = "kind = 'curve'\nfunction = 'power'\nexponent = ";
    assertOnlyRomsDiffer(power + "1", power + "2.2");
  }

  @Test
  void theExamplesAreTidyAndLintClean() {
    for (Path example : Project.list(Project.file("examples"), ".toml")) {
      Rtl rtl = Rtl.of(Design.read(example), DEFAULT);
      assertTidy(rtl);
      new Traffic(rtl, 1).drained().lint();
    }
    assertTidy(Rtl.of(Samples.warmYellow(), BUSY));
    assertTidy(Rtl.of(Samples.xyzToCmyk(), BUSY.withPipelineDepth(6)));
  }

  @Test
  void lintWouldNoticeAWrongWidth() {
    Player player = new Traffic(Rtl.of(Samples.matrix("u8"), DEFAULT), 1).drained();
    assertThatThrownBy(player.edited("26'b0", "25'b0")::lint)
        .hasMessageContaining("%Warning-WIDTH");
  }

  @Test
  void lineDirectivesKeepTheFilesOwnNumbers() {
    List<String> lines = Rtl.of(Samples.warmYellow(), BUSY).verilog().lines().toList();
    assertThat(IntStream.range(0, lines.size()).filter(i -> lines.get(i).startsWith("`line")))
        .hasSize(10)
        .allMatch(i -> lines.get(i).startsWith("`line " + (i + 2) + " "));
  }

  /** The RTL has something else of each of these names. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ce",
        "clk",
        "Result",
        "lane",
        "rtl",
        "matrix_00",
        "out0",
        "token",
        "u_matrix",
        "word_array"
      })
  void aDesignMayHaveAnyLegalName(String name) {
    Design design =
        Samples.of(name, "u5", "kind = 'matrix'\nmatrix = [[1, 0, 0], [0, 1, 0], [0, 0, 1]]");
    Rtl rtl = Rtl.of(design, BUSY);
    Monitor.checkAll(rtl, Traffic.mixed(rtl, 1, 8));
  }

  /** GHDL takes a byte for each bit, so this is more than the usual stack of 8 MB. */
  @Test
  void aLargeRomLoadsInGhdl() {
    Format entry = Format.unsigned(40, 0);
    Memory memory =
        Memory.of(
            "large",
            List.of(Field.of("a", entry), Field.of("b", entry)),
            1 << 17,
            (address, field) -> 1_000_003L * address + field,
            (address, field) -> new Meaning("", "a word", 0));
    GraphBuilder graph = new GraphBuilder(GraphBuilder.Storage.BANKED);
    Signal address = graph.input(Format.unsigned(17, 0));
    graph.block("table", "Reads a word.");
    Rtl rtl = Rtl.of("large_rom", graph.build(graph.read(memory, address)), DEFAULT);
    Monitor.check(rtl, Traffic.mixed(rtl, 1, 40).ghdl());
  }

  private static void assertOnlyRomsDiffer(String stage, String changed) {
    for (RtlOptions options : stage.contains("curve") ? List.of(DEFAULT) : List.of(DEFAULT, BUSY)) {
      Rtl before = Rtl.of(Samples.of("converter", "u8", stage), options);
      Rtl after = Rtl.of(Samples.of("converter", "u8", changed), options);
      assertThat(after.verilog()).isEqualTo(before.verilog());
      assertThat(after.vhdl()).isEqualTo(before.vhdl());
      assertThat(words(after)).hasSameSizeAs(words(before)).isNotEqualTo(words(before));
    }
  }

  private static List<Object> words(Rtl rtl) {
    return rtl.graph().memories().stream()
        .flatMap(
            (Memory memory) -> IntStream.range(0, memory.depth()).<Object>mapToObj(memory::word))
        .toList();
  }

  private static void assertTidy(Rtl rtl) {
    assertThat(rtl.verilog()).doesNotContain("verilator", "lint_off", "synopsys", "'bx");
    for (String source : List.of(rtl.verilog(), rtl.vhdl())) {
      assertThat(source)
          .doesNotStartWith("\n")
          .doesNotContain("\n\n\n", " \n", "\t")
          .endsWith("\n");
      assertThat(source.lines().filter(line -> line.length() > 100)).isEmpty();
    }
  }
}
