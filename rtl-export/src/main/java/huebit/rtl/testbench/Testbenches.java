package huebit.rtl.testbench;

import huebit.io.output.Templates;
import huebit.model.Design;
import huebit.rtl.folder.FileSink;
import huebit.rtl.hdl.BlockModule;
import huebit.rtl.hdl.Port;
import huebit.rtl.hdl.Rtl;
import huebit.rtl.hdl.Tdata;
import huebit.rtl.testbench.Layout.Language;
import huebit.vectors.Coverage;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Writes a kit's {@code tb} folder. */
public final class Testbenches {
  private static final Templates TEMPLATES = new Templates(Testbenches.class);
  private static final int NOISE_BITS = 32;

  /** How many vectors the later phases repeat; LANES reads at least these again. */
  private static final int KEPT = 256;

  private final Design design;
  private final Rtl rtl;
  private final long seed;
  private final FileSink files;

  public Testbenches(Design design, Rtl rtl, long seed, FileSink files) {
    this.design = design;
    this.rtl = rtl;
    // Positive, and within a VHDL integer.
    this.seed = ((seed * 0x9E3779B97F4A7C15L) >>> 34) + 1;
    this.files = files;
  }

  /** The testbenches of the top module and of the C model, and the Makefile. */
  public void writeTop(Coverage vectors, List<String> blocks, Optional<RegisterTest> registers)
      throws IOException {
    Layout layout = new Layout(design.name());
    Map<String, Object> values = topValues(vectors.vectors());
    values.put("laneVectors", Math.min(vectors.vectors(), Math.max(vectors.directed(), KEPT)));
    values.put("kept", KEPT);
    values.put("blocks", blocks);
    registers.ifPresent(test -> values.put("registers", test));
    for (Language language : Language.values()) {
      write(layout.testbench(language), "top" + language.extension(), values);
    }
    write(layout.modelTestbench(), "model_tb.c", values);
    write(layout.scoreboard(), "scoreboard.sv", values);
    write(layout.scoreboardTestbench(), "scoreboard_tb.sv", values);
    write(Layout.VERILATOR_MAIN, "verilator_main.cpp", values);
    write(Layout.MAKEFILE, "Makefile", values);
  }

  public void writeBlock(BlockModule block, long vectors) throws IOException {
    int inBits = Math.max(1, Lane.bits(block.inputs()));
    Map<String, Object> values = values(vectors, inBits, Lane.bits(block.outputs()), inBits);
    values.put("module", block.module());
    values.put("purpose", block.block().purpose());
    values.put("latency", block.latency());
    values.put("folder", Layout.blockVectors(block.block().name()));
    values.put("inputs", Lane.of(block.inputs()));
    values.put("outputs", Lane.of(block.outputs()));
    for (Language language : Language.values()) {
      String path = Layout.blockTestbench(block.module(), language);
      write(path, "block" + language.extension(), values);
    }
  }

  private Map<String, Object> topValues(long vectors) {
    Tdata in = rtl.input();
    Tdata out = rtl.output();
    int inBits = in.channels() * in.channelWidth();
    Map<String, Object> values =
        values(vectors, inBits, out.channels() * out.channelWidth(), in.width());
    values.put("name", design.name());
    values.put("macro", design.name().toUpperCase(Locale.ROOT));
    values.put("inSigned", design.input().signed());
    values.put("outSigned", design.output().signed());
    values.put("latency", rtl.latency());
    values.put("settle", 2 * rtl.latency() + 48);
    values.put("patience", 4 * rtl.latency() + 4096);
    values.put("allInputs", inBits > Layout.MAX_EXHAUSTIVE_BITS ? 0 : 1 << inBits);
    values.put("scoreboardPixels", Layout.SCOREBOARD_PIXELS);
    values.put("pixels", in.pixels());
    values.put("ports", rtl.ports());
    values.put("sidePorts", rtl.ports().stream().filter(Testbenches::isSidePort).toList());
    values.put("inTdata", in.width());
    values.put("outTdata", out.width());
    values.put("inRuns", Run.of(in));
    values.put("outRuns", Run.of(out));
    BigInteger padding = Run.padding(out);
    if (padding.signum() != 0) {
      values.put("outPadding", padding.toString(16));
    }
    return values;
  }

  private Map<String, Object> values(long vectors, int inBits, int outBits, int noiseBits) {
    Map<String, Object> values = new HashMap<>();
    values.put("count", vectors);
    values.put("seed", seed);
    values.put("inBits", inBits);
    values.put("outBits", outBits);
    // Whole digits, and room for a count of inputs or a step of the registers' script.
    int longest = Math.max(RegisterTest.STEP_BITS, Math.max(inBits, outBits));
    values.put("wordBits", (longest + 3) / 4 * 4);
    values.put("noiseWords", (noiseBits + NOISE_BITS - 1) / NOISE_BITS);
    return values;
  }

  private static boolean isSidePort(Port port) {
    return port.name().startsWith("s_axi_");
  }

  private void write(String path, String template, Map<String, Object> values) throws IOException {
    files.write(path, TEMPLATES.fill(template + ".ftl", values));
  }
}
