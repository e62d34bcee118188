package huebit.rtl.netlist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One module. If it is clocked it also has the ports {@code clk} and {@code ce}, and every register
 * loads on an enabled rising edge.
 *
 * @param description the paragraphs of its header comment
 */
public record Netlist(
    String name,
    List<String> description,
    boolean clocked,
    List<Net> inputs,
    List<Net> outputs,
    List<Section> sections) {

  /** A paragraph of the module's body. Nets are defined before they are used. */
  public record Section(
      String title, List<Instance> instances, List<Assignment> wires, List<Assignment> registers) {
    public static Section of(String title, List<Assignment> wires, List<Assignment> registers) {
      return new Section(title, List.of(), wires, registers);
    }

    public boolean isEmpty() {
      return instances.isEmpty() && wires.isEmpty() && registers.isEmpty();
    }
  }

  /** A module within this one, and the nets on its inputs and outputs, in their order. */
  public record Instance(String label, Netlist module, List<Net> inputs, List<Net> outputs) {
    /** The name of the net on each port, in order. */
    public Map<String, String> connections() {
      Map<String, String> nets = new LinkedHashMap<>();
      if (module.clocked) {
        nets.put("clk", "clk");
        nets.put("ce", "ce");
      }
      for (int i = 0; i < inputs.size(); i++) {
        nets.put(module.inputs.get(i).name(), inputs.get(i).name());
      }
      for (int i = 0; i < outputs.size(); i++) {
        nets.put(module.outputs.get(i).name(), outputs.get(i).name());
      }
      return nets;
    }
  }

  /** The nets that are not ports, in the order of their definition. */
  public List<Net> internalNets() {
    List<Net> nets = new ArrayList<>();
    for (Section section : sections) {
      section.instances.forEach(instance -> nets.addAll(instance.outputs));
      section.wires.forEach(wire -> nets.add(wire.target()));
      section.registers.forEach(register -> nets.add(register.target()));
    }
    nets.removeAll(outputs);
    return nets;
  }

  public Stream<Assignment> wires() {
    return sections.stream().flatMap(section -> section.wires.stream());
  }

  public Stream<Assignment> registers() {
    return sections.stream().flatMap(section -> section.registers.stream());
  }

  public Stream<Instance> instances() {
    return sections.stream().flatMap(section -> section.instances.stream());
  }

  public Stream<Assignment> assignments() {
    return sections.stream()
        .flatMap(section -> Stream.concat(section.wires.stream(), section.registers.stream()));
  }

  /** The ROMs that it reads itself. */
  public List<Rom> roms() {
    return assignments()
        .flatMap(a -> a.value() instanceof Expr.Word word ? Stream.of(word.rom()) : Stream.empty())
        .distinct()
        .toList();
  }

  /** Whether it, or a module within it, needs {@code ROM_DIR}. */
  public boolean readsRom() {
    return !roms().isEmpty() || instances().anyMatch(instance -> instance.module.readsRom());
  }

  /** Its flip-flops and those of the modules within it, without the ROMs' output registers. */
  public int registerBits() {
    return registers().filter(r -> !r.isFetch()).mapToInt(r -> r.target().type().width()).sum()
        + instances().mapToInt(instance -> instance.module.registerBits()).sum();
  }
}
