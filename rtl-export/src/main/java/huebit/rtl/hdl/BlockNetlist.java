package huebit.rtl.hdl;

import static java.util.Objects.requireNonNull;

import huebit.io.text.Words;
import huebit.rtl.netlist.Assignment;
import huebit.rtl.netlist.Expr;
import huebit.rtl.netlist.Names;
import huebit.rtl.netlist.Net;
import huebit.rtl.netlist.Netlist;
import huebit.rtl.netlist.Netlist.Section;
import huebit.rtl.pipeline.BlockLogic;
import huebit.rtl.pipeline.BlockLogic.Terminal;
import huebit.rtl.pipeline.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds a block's module from its schedule. Ports end in {@code _i} and {@code _o}; {@code x_r2}
 * is {@code x} after the block's second row of registers.
 */
final class BlockNetlist {
  private final Schedule schedule;
  private final BlockLogic logic;
  private final Names names = new Names();
  private final Map<Net, Net> outputPorts = new LinkedHashMap<>();
  private final Map<Net, Integer> lastUse = new HashMap<>();
  private final Set<Net> usedInOwnStage = new HashSet<>();

  /** What each value is called in the stage that is being built. */
  private final Map<Net, Net> current = new HashMap<>();

  private BlockNetlist(Schedule schedule) {
    this.schedule = schedule;
    this.logic = schedule.logic();
  }

  static Netlist of(String design, Schedule schedule) {
    return new BlockNetlist(schedule).build(design + "_" + schedule.logic().block().name());
  }

  /** The block's inputs, then its writable coefficients, in the order of the module's ports. */
  static List<Terminal> inputsOf(BlockLogic logic) {
    List<Terminal> inputs = new ArrayList<>(logic.inputs());
    inputs.addAll(logic.coefficients());
    return inputs;
  }

  static String latencyText(int latency) {
    return latency == 0 ? "Combinational." : "Latency: " + Words.count(latency, "cycle") + ".";
  }

  private Netlist build(String name) {
    List<Net> inputs = new ArrayList<>();
    for (Terminal input : inputsOf(logic)) {
      inputs.add(rename(input.net(), "_i"));
    }
    for (Terminal output : logic.outputs()) {
      outputPorts.put(output.net(), output.net().named(names.claim(output.net().name() + "_o")));
      lastUse.put(output.net(), schedule.latency());
    }
    logic.steps().forEach(this::noteUses);
    List<Section> sections = new ArrayList<>(List.of(fixedValues()));
    for (int stage = 0; stage <= schedule.lastStage(); stage++) {
      sections.add(stage(stage));
    }
    sections.removeIf(Section::isEmpty);
    return new Netlist(
        name,
        List.of(logic.block().purpose(), latencyText(schedule.latency())),
        schedule.latency() > 0,
        inputs,
        List.copyOf(outputPorts.values()),
        sections);
  }

  private void noteUses(Assignment step) {
    int stage = schedule.stageOf(step.target());
    for (Net operand : step.operands()) {
      lastUse.merge(operand, stage, Math::max);
      if (schedule.stages().getOrDefault(operand, -1) == stage) {
        usedInOwnStage.add(operand);
      }
    }
  }

  private Section fixedValues() {
    List<Assignment> wires = new ArrayList<>();
    List<Assignment> outputs = new ArrayList<>();
    for (Assignment fixed : logic.fixed()) {
      Expr value = fixed.value().renamed(this::now);
      Net wire = rename(fixed.target(), "");
      wires.add(new Assignment(wire, value, fixed.remark()));
      Net port = outputPorts.get(fixed.target());
      if (port != null) {
        outputs.add(new Assignment(port, wire.whole()));
      }
    }
    wires.addAll(outputs);
    return Section.of("Values that no pixel changes", wires, List.of());
  }

  private Section stage(int stage) {
    boolean last = stage == schedule.lastStage();
    List<Assignment> wires = new ArrayList<>();
    // What leaves the stage. Logic that nothing else here needs is written straight into its
    // register.
    Map<Net, Assignment> leaving = new LinkedHashMap<>();
    List<Net> carried = new ArrayList<>();
    inputsOf(logic).forEach(input -> carried.add(input.net()));
    for (Assignment step : logic.steps()) {
      Net net = step.target();
      carried.add(net);
      if (schedule.stageOf(net) == stage) {
        Expr value = step.value().renamed(this::now);
        if (usedInOwnStage.contains(net)) {
          wires.add(new Assignment(rename(net, ""), value, step.remark()));
        } else {
          leaving.put(net, new Assignment(net, value, step.remark()));
        }
      }
    }
    carried.removeIf(net -> schedule.stageOf(net) > stage || !leaves(net, stage));
    List<Assignment> ends = new ArrayList<>();
    for (Net net : carried) {
      Assignment end =
          leaving.containsKey(net) ? leaving.get(net) : new Assignment(net, now(net).whole());
      Net target = last ? requireNonNull(outputPorts.get(net)) : rename(net, "_r" + (stage + 1));
      ends.add(new Assignment(target, end.value(), end.remark()));
    }
    String title = schedule.lastStage() == 0 ? "" : "Stage " + (stage + 1);
    if (last && !schedule.registered()) {
      wires.addAll(ends);
      return Section.of(
          title.isEmpty() ? "" : title + ", which the next module completes", wires, List.of());
    }
    return Section.of(title, wires, ends);
  }

  private boolean leaves(Net net, int stage) {
    return stage == schedule.lastStage()
        ? outputPorts.containsKey(net)
        : lastUse.getOrDefault(net, 0) > stage;
  }

  private Net rename(Net net, String suffix) {
    Net renamed = net.named(names.claim(net.name() + suffix));
    current.put(net, renamed);
    return renamed;
  }

  private Net now(Net net) {
    return requireNonNull(current.get(net));
  }
}
