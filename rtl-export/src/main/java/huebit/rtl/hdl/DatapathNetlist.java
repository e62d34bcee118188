package huebit.rtl.hdl;

import static java.util.Objects.requireNonNull;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.rtl.netlist.Assignment;
import huebit.rtl.netlist.Literal;
import huebit.rtl.netlist.Names;
import huebit.rtl.netlist.Net;
import huebit.rtl.netlist.Netlist;
import huebit.rtl.netlist.Netlist.Instance;
import huebit.rtl.netlist.Netlist.Section;
import huebit.rtl.netlist.Operand;
import huebit.rtl.pipeline.BlockLogic;
import huebit.rtl.pipeline.BlockLogic.Terminal;
import huebit.rtl.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the module that joins the blocks for one pixel, and delays what passes a block by. */
final class DatapathNetlist {
  private final Graph graph;
  private final Pipeline pipeline;
  private final Names names = new Names();
  private final Map<Signal, Net> current = new LinkedHashMap<>();
  private final Map<Signal, Integer> lastCycle = new HashMap<>();

  private DatapathNetlist(Graph graph, Pipeline pipeline) {
    this.graph = graph;
    this.pipeline = pipeline;
  }

  /** Its inputs are the channels, then the writable coefficients; its outputs are the channels. */
  static Netlist of(String design, Graph graph, Pipeline pipeline, List<Signal> writable) {
    return new DatapathNetlist(graph, pipeline).build(design, writable);
  }

  private Netlist build(String design, List<Signal> writable) {
    List<Net> inputs = new ArrayList<>();
    graph.inputs().forEach(signal -> inputs.add(declare(signal, "_i")));
    writable.forEach(signal -> inputs.add(declare(signal, "_i")));
    Map<Signal, Net> coefficients = new HashMap<>(current);
    List<Net> outputs = new ArrayList<>();
    for (Signal signal : graph.outputs()) {
      outputs.add(Pipeline.netOf(signal, names.claim("out" + outputs.size() + "_o")));
    }
    writable.forEach(current::remove);
    findLastCycles();

    List<Section> sections = new ArrayList<>();
    sections.add(Section.of("Input register", List.of(), carry(0, pipeline.lead())));
    for (int block = 0; block < pipeline.blocks().size(); block++) {
      sections.add(block(design, block, coefficients));
    }
    int latency = pipeline.datapathLatency();
    List<Assignment> trail = carry(latency - pipeline.trail(), latency);
    sections.add(Section.of("Delay, to make up the depth that was asked for", List.of(), trail));
    List<Assignment> results = new ArrayList<>();
    for (Net port : outputs) {
      results.add(new Assignment(port, valueOf(graph.outputs().get(results.size()), port)));
    }
    sections.add(Section.of("", results, List.of()));
    sections.removeIf(Section::isEmpty);
    List<String> description =
        List.of(
            "Converts one pixel: the blocks in order, and registers for what passes a block by.",
            BlockNetlist.latencyText(latency));
    return new Netlist(design + "_datapath", description, latency > 0, inputs, outputs, sections);
  }

  private void findLastCycles() {
    for (int block = 0; block < pipeline.blocks().size(); block++) {
      for (Terminal input : pipeline.blocks().get(block).logic().inputs()) {
        lastCycle.put(input.signal(), pipeline.startOf(block));
      }
    }
    graph.outputs().forEach(output -> lastCycle.put(output, pipeline.datapathLatency()));
  }

  private Section block(String design, int index, Map<Signal, Net> coefficients) {
    BlockLogic logic = pipeline.blocks().get(index).logic();
    List<Net> inputs = new ArrayList<>();
    logic.inputs().forEach(input -> inputs.add(requireNonNull(current.get(input.signal()))));
    logic.coefficients().forEach(k -> inputs.add(requireNonNull(coefficients.get(k.signal()))));
    int start = pipeline.startOf(index);
    int end = pipeline.startOf(index + 1);
    List<Assignment> passing = carry(start, end);
    Instance instance =
        new Instance(
            names.claim("u_" + logic.block().name()),
            BlockNetlist.of(design, pipeline.blocks().get(index)),
            inputs,
            logic.outputs().stream().map(output -> declare(output.signal(), "")).toList());
    String cycles =
        end - start > 1 ? "Cycles " + (start + 1) + " to " + end : "Cycle " + (start + 1);
    return new Section(
        cycles + ". " + logic.block().purpose(), List.of(instance), List.of(), passing);
  }

  /** Registers for the signals that are still needed at the end of these cycles. */
  private List<Assignment> carry(int from, int to) {
    List<Assignment> registers = new ArrayList<>();
    for (Signal signal : List.copyOf(current.keySet())) {
      for (int cycle = from + 1;
          cycle <= Math.min(to, lastCycle.getOrDefault(signal, 0));
          cycle++) {
        Net before = requireNonNull(current.get(signal));
        registers.add(new Assignment(declare(signal, "_r" + cycle), before.whole()));
      }
    }
    return registers;
  }

  private Operand valueOf(Signal signal, Net port) {
    return signal.op() instanceof Op.Constant constant
        ? new Literal(constant.code(), port.type())
        : requireNonNull(current.get(signal)).whole();
  }

  private Net declare(Signal signal, String suffix) {
    Net net = Pipeline.netOf(signal, names.claim(signal.name() + suffix));
    current.put(signal, net);
    return net;
  }
}
