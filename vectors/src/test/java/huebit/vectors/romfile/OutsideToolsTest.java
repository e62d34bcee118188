package huebit.vectors.romfile;

import static huebit.vectors.romfile.Images.words;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import huebit.testkit.Program;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's programs read our files to the same words, and we read theirs. */
class OutsideToolsTest {
  private static final int DEPTH = 19;
  private static final List<Integer> WIDTHS = List.of(1, 7, 10, 16, 33, 64, 168);
  private static final List<RomFormat> VERILOG_FORMATS =
      List.of(RomFormat.READMEMH, RomFormat.READMEMB, RomFormat.XILINX_MEM, RomFormat.XILINX_MIF);

  @TempDir Path folder;

  @Test
  void srecCatReadsOurs() throws IOException {
    Map<RomFormat, String> flags =
        Map.of(
            RomFormat.INTEL_HEX,
            "-intel",
            RomFormat.SREC,
            "-motorola",
            RomFormat.INTEL_MIF,
            "-mif",
            RomFormat.BINARY,
            "-binary");
    for (int width : WIDTHS) {
      for (var format : flags.entrySet()) {
        // srec_cat reads a .mif word into a signed long.
        int most = format.getKey() == RomFormat.INTEL_MIF ? 63 : width;
        assertSrecCatReads(Math.min(width, most), format.getKey(), format.getValue());
      }
    }
    for (int width : new int[] {8, 16, 32}) {
      assertSrecCatReads(width, RomFormat.XILINX_MEM, "-vmem");
    }
  }

  @Test
  void weReadSrecCats() {
    String raw = write(32, RomFormat.BINARY);
    // One record only: srec_cat 1.64 takes the second record of a .coe file for a hole.
    Program.run(
            folder, "srec_cat", raw, "-binary", "-crop", "0", "16", "-o", "theirs", "-coe", "32")
        .succeeded();
    assertThat(words(image(32)))
        .startsWith(words(RomFile.read(folder.resolve("theirs"), 32).image()) + " ");
    for (String flags :
        List.of("-intel", "-motorola", "-vmem 32", "-mif 32", "-mem 32", "-c-array")) {
      Program.run(folder, ("srec_cat " + raw + " -binary -o theirs " + flags).split(" ", -1))
          .succeeded();
      assertThat(words(RomFile.read(folder.resolve("theirs"), 32).image()))
          .as(flags)
          .isEqualTo(words(image(32)));
    }
  }

  @Test
  void icarusReadsOurs() throws IOException {
    String expected = writeVerilog();
    Program.run(folder, "iverilog", "-o", "sim", "top.v").succeeded();
    assertThat(printed(Program.run(folder, "vvp", "sim"))).isEqualTo(expected);
  }

  @Test
  void verilatorReadsOurs() throws IOException {
    String expected = writeVerilog();
    String build =
        "verilator --binary --no-timing -MAKEFLAGS OPT_FAST=-O0 -MAKEFLAGS OPT_GLOBAL=-O0";
    Program.run(folder, (build + " top.v").split(" ", -1)).succeeded();
    assertThat(printed(Program.run(folder, folder.resolve("obj_dir/Vtop").toString())))
        .isEqualTo(expected);
  }

  @Test
  void yosysReadsOurs() throws IOException {
    StringBuilder source = new StringBuilder("module top(input [4:0] at);\n");
    List<String> expected = new ArrayList<>();
    for (int width : WIDTHS) {
      for (RomFormat format : VERILOG_FORMATS) {
        String name = format.name() + width;
        source.append(memory(name, width, format));
        source.append("(* keep *) wire [%s:0] q%s = %2$s[at];\n".formatted(width - 1, name));
        expected.add(words(image(width)));
      }
    }
    Files.writeString(folder.resolve("top.v"), source + "endmodule\n");
    String netlist =
        Program.run(folder, "yosys", "-p", "read_verilog top.v; proc; memory_collect; dump")
            .succeeded();
    assertThat(Pattern.compile("parameter \\\\INIT \\d+'([01]+)").matcher(netlist).results())
        .map(match -> initialWords(match.group(1)))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aCCompilerReadsOurs() throws IOException {
    StringBuilder includes = new StringBuilder("#include <stdio.h>\n");
    StringBuilder body = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int width : WIDTHS) {
      includes.append("#include \"" + write(width, RomFormat.C_HEADER) + "\"\n");
      String digits =
          width > 64
              ? "for (int j = 0; j < 21; j++) printf(\"%02x\", w168_rom[i][j]);"
              : "printf(\"%llx\", (unsigned long long) w" + width + "_rom[i]);";
      body.append("for (int i = 0; i < " + DEPTH + "; i++) { printf(\"word \");\n");
      body.append(digits + "\nputs(\"\"); }\n");
      expected.add(words(image(width)));
    }
    Files.writeString(folder.resolve("main.c"), includes + "int main(void) {\n" + body + "}\n");
    Program.run(folder, "cc", "-std=c99", "-Wall", "-Werror", "-pedantic", "main.c").succeeded();
    assertThat(printed(Program.run(folder, folder.resolve("a.out").toString())))
        .isEqualTo(String.join(" ", expected));
  }

  private void assertSrecCatReads(int width, RomFormat format, String flag) throws IOException {
    Program.run(folder, "srec_cat", write(width, format), flag, "-o", "out", "-binary").succeeded();
    byte[] bytes = Files.readAllBytes(folder.resolve("out"));
    int size = bytes.length / DEPTH;
    assertThat(bytes).as("%s %s", format, width).hasSize(DEPTH * ((width + 7) / 8));
    // srec_cat 1.64 lays a .mif word down low byte first, whatever its manual says.
    ByteOrder order =
        format == RomFormat.INTEL_MIF ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    IntFunction<BigInteger> read =
        at -> Patterns.fromBytes(Arrays.copyOfRange(bytes, at * size, (at + 1) * size), order);
    assertThat(words(RomImage.of(width, DEPTH, read)))
        .as("%s %s", format, width)
        .isEqualTo(words(image(width)));
  }

  /** Writes a module that prints every file's words, and returns those words. */
  private String writeVerilog() throws IOException {
    StringBuilder source = new StringBuilder("module top;\ninteger i;\n");
    StringBuilder body = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int width : WIDTHS) {
      for (RomFormat format : VERILOG_FORMATS) {
        String name = format.name() + width;
        String[] declarationAndLoad = memory(name, width, format).split("initial", -1);
        source.append(declarationAndLoad[0]);
        body.append(declarationAndLoad[1]);
        body.append("for (i = 0; i < " + DEPTH + "; i = i + 1)");
        body.append(" $display(\"word %h\", " + name + "[i]);\n");
        expected.add(words(image(width)));
      }
    }
    Files.writeString(
        folder.resolve("top.v"), source + "initial begin\n" + body + "$finish;\nend\nendmodule\n");
    return String.join(" ", expected);
  }

  private String memory(String name, int width, RomFormat format) {
    boolean binary = format == RomFormat.READMEMB || format == RomFormat.XILINX_MIF;
    return "reg [%s:0] %s [0:%s];\ninitial $readmem%s(\"%s\", %s);\n"
        .formatted(width - 1, name, DEPTH - 1, binary ? "b" : "h", write(width, format), name);
  }

  private static String initialWords(String bits) {
    int width = bits.length() / DEPTH;
    BigInteger all = new BigInteger(bits, 2);
    return words(
        RomImage.of(width, DEPTH, at -> Patterns.masked(all.shiftRight(at * width), width)));
  }

  private static String printed(Program run) {
    return run.succeeded()
        .lines()
        .filter(line -> line.startsWith("word "))
        .map(line -> new BigInteger(line.substring(5), 16).toString())
        .collect(joining(" "));
  }

  private String write(int width, RomFormat format) {
    String name = "w" + width + "." + format.extension();
    RomFile.write(image(width), folder.resolve(name), RomOptions.DEFAULT, warning -> {});
    return name;
  }

  private static RomImage image(int width) {
    return Images.random(width, DEPTH, new Random(width));
  }
}
