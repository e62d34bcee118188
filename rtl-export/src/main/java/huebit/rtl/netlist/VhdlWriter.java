package huebit.rtl.netlist;

import static java.util.stream.Collectors.joining;

import huebit.rtl.netlist.Netlist.Instance;
import huebit.rtl.netlist.Netlist.Section;
import java.util.ArrayList;
import java.util.List;

/** Writes a netlist as a VHDL-2008 entity and its architecture. */
public final class VhdlWriter {
  private final Netlist module;
  private final Code code = new Code("--");

  private VhdlWriter(Netlist module) {
    this.module = module;
  }

  /** {@code helpers} names the package with {@code read_rom}, {@code to_index} and the rest. */
  public static String write(Netlist module, String helpers) {
    VhdlWriter writer = new VhdlWriter(module);
    writer.entity(helpers);
    writer.declarations();
    module.sections().forEach(writer::section);
    return writer.code.blank().close("end architecture rtl;").toString();
  }

  private void entity(String helpers) {
    code.line("library ieee;")
        .line("use ieee.std_logic_1164.all;")
        .line("use ieee.numeric_std.all;");
    code.line("use work." + helpers + ".all;").blank();
    module.description().forEach(code::comment);
    code.open("entity " + module.name() + " is");
    if (module.readsRom()) {
      code.open("generic (").line("ROM_DIR : string := \"rom\"").close(");");
    }
    List<List<String>> ports = new ArrayList<>();
    if (module.clocked()) {
      ports.add(port(": in", new Net("clk", Type.BIT, "")));
      ports.add(port(": in", new Net("ce", Type.BIT, "clock enable")));
    }
    module.inputs().forEach(net -> ports.add(port(": in", net)));
    module.outputs().forEach(net -> ports.add(port(": out", net)));
    code.open("port (").list(ports, ";").close(");");
    code.close("end entity " + module.name() + ";").blank();
  }

  private void declarations() {
    code.open("architecture rtl of " + module.name() + " is");
    for (Rom rom : module.roms()) {
      String file = "ROM_DIR & \"/" + rom.memory() + ".hex\"";
      code.blank()
          .assignment(
              "constant " + rom.name() + " : word_array :=",
              List.of(
                  "read_rom("
                      + file
                      + ", depth => "
                      + rom.depth()
                      + ", width => "
                      + rom.width()
                      + ")"),
              "");
    }
    List<List<String>> signals =
        module.internalNets().stream()
            .map(
                net ->
                    List.of(
                        "signal " + net.name(),
                        ": " + VhdlExpressions.typeOf(net.type()) + ";",
                        net.note()))
            .toList();
    if (!signals.isEmpty()) {
      code.blank().table(signals);
    }
    code.blank().divide("begin");
  }

  private void section(Section section) {
    code.blank().comment(section.title());
    section.instances().forEach(this::instance);
    int wireWidth = Assignment.nameWidth(section.wires());
    section.wires().forEach(wire -> wire(wire, wireWidth));
    if (section.registers().isEmpty()) {
      return;
    }
    if (!section.instances().isEmpty() || !section.wires().isEmpty()) {
      code.blank();
    }
    code.line("process (clk)")
        .open("begin")
        .open("if rising_edge(clk) then")
        .open("if ce = '1' then");
    sequential(section.registers());
    code.close("end if;").close("end if;").close("end process;");
  }

  private void instance(Instance instance) {
    code.open(instance.label() + " : entity work." + instance.module().name());
    if (instance.module().readsRom()) {
      code.line("generic map (ROM_DIR => ROM_DIR)");
    }
    List<List<String>> rows = new ArrayList<>();
    instance.connections().forEach((port, net) -> rows.add(List.of(port, "=> " + net, "")));
    code.open("port map (").list(rows, ",").close(");").outdent();
  }

  private void wire(Assignment wire, int width) {
    if (!(wire.value() instanceof Expr.Case choices)) {
      plain(wire, width);
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    for (Expr.Branch branch : choices.branches()) {
      rows.add(List.of(VhdlExpressions.of(branch.value()), "when " + codes(branch.codes()), ""));
    }
    rows.add(List.of(VhdlExpressions.of(choices.otherwise()), "when others;", ""));
    code.open("with " + choices.index().name() + " select " + wire.target().name() + " <=");
    code.list(rows, ",").outdent();
  }

  private void sequential(List<Assignment> registers) {
    List<Assignment> plain = registers.stream().filter(register -> !register.isCase()).toList();
    int width = Assignment.nameWidth(plain);
    plain.forEach(register -> plain(register, width));
    CaseTable.of(registers).forEach(this::cases);
  }

  private void cases(CaseTable table) {
    code.open("case " + table.index().name() + " is");
    List<List<String>> rows = new ArrayList<>();
    for (CaseTable.Arm arm : table.arms()) {
      String label = "when " + (arm.codes().isEmpty() ? "others" : codes(arm.codes()));
      if (table.isNarrow()) {
        Assignment only = arm.assignments().get(0);
        String value = VhdlExpressions.of(only.value());
        rows.add(List.of(label, "=>", only.target().name(), "<=", value + ";", ""));
      } else {
        code.open(label + " =>");
        sequential(arm.assignments());
        code.outdent();
      }
    }
    code.table(rows).close("end case;");
  }

  private void plain(Assignment assignment, int width) {
    code.remark(assignment.remark());
    code.assignment(
        Code.pad(assignment.target().name(), width) + " <=",
        VhdlExpressions.arms(assignment.value()),
        "");
  }

  private static String codes(List<Literal> codes) {
    return codes.stream().map(VhdlExpressions::bitString).collect(joining(" | "));
  }

  private static List<String> port(String mode, Net net) {
    return List.of(net.name(), mode, VhdlExpressions.typeOf(net.type()), net.note());
  }
}
