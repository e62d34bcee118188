package huebit.rtl.netlist;

import static java.util.stream.Collectors.joining;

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
              || module
                  .wires()
                  .anyMatch(a -> a.target().equals(net) && a.value() instanceof Expr.Case);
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
    int nameWidth = section.wires().stream().mapToInt(a -> declaration(a).length()).max().orElse(0);
    section.wires().forEach(wire -> wire(wire, nameWidth));
    if (section.registers().isEmpty()) {
      return;
    }
    if (!section.instances().isEmpty() || !section.wires().isEmpty()) {
      code.blank();
    }
    declare("reg", section.registers().stream().map(Assignment::target).toList());
    code.open("always @(posedge clk) begin").open("if (ce) begin");
    int width =
        section.registers().stream().mapToInt(a -> a.target().name().length()).max().orElse(0);
    section.registers().forEach(register -> procedural(register, "<=", width));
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

  private void wire(Assignment wire, int width) {
    Net net = wire.target();
    if (wire.value() instanceof Expr.Case) {
      declare("reg", List.of(net));
      code.open("always @* begin");
      procedural(wire, "=", 0);
      code.close("end");
      return;
    }
    List<String> arms = VerilogExpressions.arms(wire.value());
    boolean simple = wire.value() instanceof Operand || wire.value() instanceof Expr.Word;
    code.comment(wire.remark());
    code.assignment(
        Code.pad(declaration(wire), simple ? width : 0) + " =",
        arms,
        module.outputs().contains(net) ? "" : net.note());
  }

  private String declaration(Assignment wire) {
    Net net = wire.target();
    return module.outputs().contains(net)
        ? "assign " + net.name()
        : String.join(" ", "wire", sign(net), range(net), net.name()).replaceAll(" +", " ");
  }

  private void procedural(Assignment assignment, String operator, int width) {
    String name = assignment.target().name();
    code.comment(assignment.remark());
    if (!(assignment.value() instanceof Expr.Case choices)) {
      code.assignment(
          Code.pad(name, width) + " " + operator, VerilogExpressions.arms(assignment.value()), "");
      return;
    }
    String start = name + " " + operator + " ";
    List<List<String>> rows = new ArrayList<>();
    for (Expr.Branch branch : choices.branches()) {
      String codes = branch.codes().stream().map(VerilogExpressions::of).collect(joining(", "));
      rows.add(List.of(codes + ":", start + VerilogExpressions.of(branch.value()) + ";", ""));
    }
    rows.add(List.of("default:", start + VerilogExpressions.of(choices.otherwise()) + ";", ""));
    code.open("case (" + choices.index().name() + ")").table(rows).close("endcase");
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
