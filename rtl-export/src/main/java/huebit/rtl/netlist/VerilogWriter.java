package huebit.rtl.netlist;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import huebit.rtl.netlist.Netlist.Instance;
import huebit.rtl.netlist.Netlist.Section;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a netlist as a Verilog-2005 module. */
public final class VerilogWriter {
  private final Netlist module;
  private final Code code = new Code("//");

  private VerilogWriter(Netlist module) {
    this.module = module;
  }

  public static String write(Netlist module) {
    VerilogWriter writer = new VerilogWriter(module);
    writer.header();
    writer.roms();
    module.sections().forEach(writer::section);
    writer.unusedBits();
    return writer.code.blank().close("endmodule").toString();
  }

  private void header() {
    module.description().forEach(code::comment);
    if (module.readsRom()) {
      code.open("module " + module.name() + " #(")
          .line("parameter ROM_DIR = \"rom\"")
          .divide(") (");
    } else {
      code.open("module " + module.name() + " (");
    }
    List<List<String>> ports = new ArrayList<>();
    if (module.clocked()) {
      ports.add(port("input  wire", new Net("clk", Type.BIT, "")));
      ports.add(port("input  wire", new Net("ce", Type.BIT, "clock enable")));
    }
    module.inputs().forEach(net -> ports.add(port("input  wire", net)));
    for (Net net : module.outputs()) {
      boolean procedural =
          module.registers().anyMatch(a -> a.target().equals(net))
              || module.wires().anyMatch(a -> a.target().equals(net) && a.isCase());
      ports.add(port(procedural ? "output reg" : "output wire", net));
    }
    code.list(ports, ",").divide(");");
  }

  private void roms() {
    for (Rom rom : module.roms()) {
      code.blank();
      if (rom.blockRam()) {
        code.line("(* rom_style = \"block\" *)");
      }
      code.line(
          "reg [" + (rom.width() - 1) + ":0] " + rom.name() + " [0:" + (rom.depth() - 1) + "];");
      code.line("initial $readmemh({ROM_DIR, \"/" + rom.memory() + ".hex\"}, " + rom.name() + ");");
    }
  }

  private void section(Section section) {
    code.blank().comment(section.title());
    section.instances().forEach(this::instance);
    // No logic reads an output, so the outputs can come last.
    Map<Boolean, List<Assignment>> wires =
        section.wires().stream()
            .collect(partitioningBy(a -> module.outputs().contains(a.target())));
    wires(wires.getOrDefault(false, List.of()));
    if (wires.values().stream().noneMatch(List::isEmpty)) {
      code.blank();
    }
    wires(wires.getOrDefault(true, List.of()));
    if (section.registers().isEmpty()) {
      return;
    }
    if (!section.instances().isEmpty() || !section.wires().isEmpty()) {
      code.blank();
    }
    declare("reg", section.registers().stream().map(Assignment::target).toList());
    code.open("always @(posedge clk) begin").open("if (ce) begin");
    procedural(section.registers(), "<=");
    code.close("end").close("end");
  }

  private void instance(Instance instance) {
    Netlist inner = instance.module();
    declare("wire", instance.outputs());
    if (inner.readsRom()) {
      code.open(inner.name() + " #(")
          .line(".ROM_DIR(ROM_DIR)")
          .divide(") " + instance.label() + " (");
    } else {
      code.open(inner.name() + " " + instance.label() + " (");
    }
    List<List<String>> rows = new ArrayList<>();
    instance
        .connections()
        .forEach((port, net) -> rows.add(List.of("." + port, "(" + net + ")", "")));
    code.list(rows, ",").close(");");
  }

  private void wires(List<Assignment> wires) {
    List<String> starts = Code.aligned(wires.stream().map(this::declaration).toList());
    for (int i = 0; i < wires.size(); i++) {
      Assignment wire = wires.get(i);
      if (wire.isCase()) {
        declare("reg", List.of(wire.target()));
        code.open("always @* begin");
        procedural(List.of(wire), "=");
        code.close("end");
      } else {
        String note = module.outputs().contains(wire.target()) ? "" : wire.target().note();
        code.remark(wire.remark())
            .assignment(starts.get(i) + " =", VerilogExpressions.arms(wire.value()), note);
      }
    }
  }

  private List<String> declaration(Assignment wire) {
    Net net = wire.target();
    return module.outputs().contains(net)
        ? List.of("assign", "", "", net.name())
        : List.of("wire", sign(net), range(net), net.name());
  }

  private void procedural(List<Assignment> assignments, String operator) {
    List<Assignment> plain = assignments.stream().filter(a -> !a.isCase()).toList();
    int width = Assignment.nameWidth(plain);
    for (Assignment assignment : plain) {
      String start = Code.pad(assignment.target().name(), width) + " " + operator;
      code.remark(assignment.remark())
          .assignment(start, VerilogExpressions.arms(assignment.value()), "");
    }
    CaseTable.of(assignments).forEach(table -> cases(table, operator));
  }

  private void cases(CaseTable table, String operator) {
    code.open("case (" + table.index().name() + ")");
    List<List<String>> rows = new ArrayList<>();
    for (CaseTable.Arm arm : table.arms()) {
      String codes = arm.codes().stream().map(VerilogExpressions::of).collect(joining(", "));
      String label = (codes.isEmpty() ? "default" : codes) + ":";
      if (table.isNarrow()) {
        Assignment only = arm.assignments().get(0);
        String value = VerilogExpressions.of(only.value());
        rows.add(List.of(label, only.target().name(), operator, value + ";", ""));
      } else {
        code.open(label + " begin");
        procedural(arm.assignments(), operator);
        code.close("end");
      }
    }
    code.table(rows).close("endcase");
  }

  private void declare(String kind, List<Net> nets) {
    code.table(
        nets.stream()
            .filter(net -> !module.outputs().contains(net))
            .map(net -> List.of(kind, sign(net), range(net), net.name() + ";", net.note()))
            .toList());
  }

  /** Bits that are dropped on purpose end in one net, whose name tells lint tools so. */
  private void unusedBits() {
    Map<Net, BitSet> used = new LinkedHashMap<>();
    module.inputs().forEach(net -> used.put(net, new BitSet()));
    module.internalNets().forEach(net -> used.put(net, new BitSet()));
    List<Wiring> uses =
        new ArrayList<>(module.assignments().flatMap(a -> a.value().wirings()).toList());
    module.instances().forEach(instance -> instance.inputs().forEach(net -> uses.add(net.whole())));
    uses.forEach(use -> used.getOrDefault(use.net(), new BitSet()).set(use.low(), use.high() + 1));

    List<String> spare = new ArrayList<>();
    if (module.clocked()
        && module.registers().findAny().isEmpty()
        && module.instances().noneMatch(instance -> instance.module().clocked())) {
      spare.addAll(List.of("clk", "ce"));
    }
    used.forEach(
        (net, bits) -> {
          for (int high = bits.previousClearBit(net.type().width() - 1); high >= 0; ) {
            int low = bits.previousSetBit(high) + 1;
            spare.add(VerilogExpressions.slice(net, high, low));
            high = bits.previousClearBit(low - 1);
          }
        });
    if (!spare.isEmpty()) {
      code.blank().comment("Bits that no result depends on.");
      code.line("wire unused_bits = ^{" + String.join(", ", spare) + "};");
    }
  }

  private static List<String> port(String kind, Net net) {
    return List.of(kind, sign(net), range(net), net.name(), net.note());
  }

  private static String sign(Net net) {
    return net.type().signed() ? "signed" : "";
  }

  private static String range(Net net) {
    return net.type().width() == 1 ? "" : "[" + (net.type().width() - 1) + ":0]";
  }
}
