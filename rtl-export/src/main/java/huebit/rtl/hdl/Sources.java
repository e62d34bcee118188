package huebit.rtl.hdl;

import huebit.io.output.Templates;
import huebit.rtl.netlist.Netlist;
import huebit.rtl.netlist.VerilogWriter;
import huebit.rtl.netlist.VhdlWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts the source files together. The datapath comes from netlists; the handshakes, the bus and the
 * top are the same for every graph, and come from templates.
 */
final class Sources {
  static final Templates TEMPLATES = new Templates(Sources.class);

  private Sources() {}

  /** The top comes first, then the modules within it. */
  static String verilog(Rtl rtl) {
    Map<String, Object> values = values(rtl);
    StringBuilder file = new StringBuilder(TEMPLATES.fill("top.v.ftl", values));
    append(file, rtl, rtl.name() + "_stream", TEMPLATES.fill("stream.v.ftl", values));
    if (rtl.registers().isPresent()) {
      append(file, rtl, rtl.name() + "_registers", TEMPLATES.fill("registers.v.ftl", values));
    }
    append(file, rtl, rtl.datapath().name(), VerilogWriter.write(rtl.datapath()));
    blocks(rtl).forEach(block -> append(file, rtl, block.name(), VerilogWriter.write(block)));
    return file.append("\n`default_nettype wire\n").toString();
  }

  /** Each unit comes before those that use it, so the top is last. */
  static String vhdl(Rtl rtl) {
    Map<String, Object> values = values(rtl);
    String helpers = rtl.name() + "_pkg";
    List<String> units = new ArrayList<>(List.of(TEMPLATES.fill("package.vhd.ftl", values)));
    blocks(rtl).forEach(block -> units.add(VhdlWriter.write(block, helpers)));
    units.add(VhdlWriter.write(rtl.datapath(), helpers));
    if (rtl.registers().isPresent()) {
      units.add(TEMPLATES.fill("registers.vhd.ftl", values));
    }
    units.add(TEMPLATES.fill("stream.vhd.ftl", values));
    units.add(TEMPLATES.fill("top.vhd.ftl", values));
    return String.join("\n" + "-".repeat(100) + "\n\n", units);
  }

  /** Lint tools want a file for each module. The directive gives it one, and keeps line numbers. */
  private static void append(StringBuilder file, Rtl rtl, String module, String text) {
    long next = file.chars().filter(c -> c == '\n').count() + 3;
    file.append("\n`line " + next + " \"" + rtl.name() + ".v/" + module + "\" 0\n").append(text);
  }

  private static List<Netlist> blocks(Rtl rtl) {
    return rtl.datapath().instances().map(Netlist.Instance::module).toList();
  }

  private static Map<String, Object> values(Rtl rtl) {
    Map<String, Object> values = new HashMap<>();
    values.put("name", rtl.name());
    values.put("rtl", rtl);
    values.put("datapath", rtl.datapath());
    values.put("inputs", Layout.of(rtl.inputStream(), rtl.datapath().inputs()));
    values.put("outputs", Layout.of(rtl.outputStream(), rtl.datapath().outputs()));
    values.put(
        "axiPorts", rtl.ports().stream().filter(port -> port.name().startsWith("s_axi_")).toList());
    rtl.registers().ifPresent(map -> values.put("map", map));
    return values;
  }
}
