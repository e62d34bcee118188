package huebit.rtl.hdl;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.netlist.Net;
import huebit.rtl.netlist.Netlist;
import huebit.rtl.pipeline.BlockLogic.Terminal;
import huebit.rtl.pipeline.Pipeline;
import huebit.rtl.pipeline.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A design as pipelined hardware. Making one is cheap; the source text is written on demand. */
public final class Rtl {
  private final String name;
  private final RtlOptions options;
  private final Graph graph;
  private final Stream input;
  private final Stream output;
  private final Pipeline pipeline;
  private final Netlist datapath;
  private final Optional<RegisterMap> registers;

  /** One side of the converter: its channels' names, and their places in {@code tdata}. */
  record Stream(List<String> names, Tdata tdata) {}

  private Rtl(
      String name, Graph graph, List<String> inputs, List<String> outputs, RtlOptions options) {
    this.name = name;
    this.options = options;
    this.graph = graph;
    int inputWidth = graph.inputs().get(0).width();
    int outputWidth = graph.outputs().get(0).width();
    input =
        new Stream(inputs, Tdata.of("input", inputs, inputWidth, options.inputOrder(), options));
    output =
        new Stream(
            outputs, Tdata.of("output", outputs, outputWidth, options.outputOrder(), options));
    List<Signal> writable =
        options.axiLite() ? RegisterMap.writable(Pipeline.coefficientsOf(graph)) : List.of();
    pipeline = Pipeline.of(graph, options.pipelineDepth(), writable);
    datapath = DatapathNetlist.of(name, graph, pipeline, writable);
    registers =
        options.axiLite()
            ? Optional.of(RegisterMap.of(name, graph, writable, pipeline::stageOf))
            : Optional.empty();
  }

  /**
   * Pipelines a design.
   *
   * @throws huebit.io.BadInputException if the options do not suit it
   */
  public static Rtl of(Design design, RtlOptions options) {
    return new Rtl(
        design.name(),
        design.circuit().graph(),
        design.inputNames(),
        design.outputNames(),
        options);
  }

  /** Pipelines any graph whose inputs have one width, and whose outputs have one width. */
  public static Rtl of(String name, Graph graph, RtlOptions options) {
    return new Rtl(name, graph, numbered(graph.inputs()), numbered(graph.outputs()), options);
  }

  /** The top module's name. */
  public String name() {
    return name;
  }

  public RtlOptions options() {
    return options;
  }

  /** What it computes. Each of the graph's memories loads from {@code ROM_DIR/MEMORY.hex}. */
  public Graph graph() {
    return graph;
  }

  public String verilog() {
    return Sources.verilog(this);
  }

  public String vhdl() {
    return Sources.vhdl(this);
  }

  /** A beat that is accepted at one clock edge is on offer this many edges later, if none waits. */
  public int latency() {
    return pipeline.latency();
  }

  /** The flip-flops in the source, before synthesis trims any; block RAM's own are left out. */
  public int registerBits() {
    int flags = 3;
    return options.pixelsPerClock() * datapath.registerBits()
        + flags * pipeline.datapathLatency()
        + 2 * (flags + output().width())
        + registers.map(RegisterMap::flipFlops).orElse(0);
  }

  public Tdata input() {
    return input.tdata;
  }

  public Tdata output() {
    return output.tdata;
  }

  /** The top module's ports, in order. */
  public List<Port> ports() {
    List<Port> ports = new ArrayList<>(Buses.clockAndReset());
    ports.addAll(Buses.stream("s_axis", true, input().width()));
    ports.addAll(Buses.stream("m_axis", false, output().width()));
    registers.ifPresent(map -> ports.addAll(Buses.axiLite(map.addressWidth())));
    return List.copyOf(ports);
  }

  /** The blocks' modules, in the order in which a pixel passes them. */
  public List<BlockModule> blocks() {
    List<BlockModule> blocks = new ArrayList<>();
    for (Netlist module : datapath.instances().map(Netlist.Instance::module).toList()) {
      Schedule schedule = pipeline.blocks().get(blocks.size());
      blocks.add(
          new BlockModule(
              schedule.logic().block(),
              module.name(),
              schedule.latency(),
              module.readsRom(),
              pins(module.inputs(), BlockNetlist.inputsOf(schedule.logic()), true),
              pins(module.outputs(), schedule.logic().outputs(), false)));
    }
    return List.copyOf(blocks);
  }

  /** The AXI4-Lite registers, if the options ask for them. */
  public Optional<RegisterMap> registers() {
    return registers;
  }

  Netlist datapath() {
    return datapath;
  }

  Stream inputStream() {
    return input;
  }

  Stream outputStream() {
    return output;
  }

  private static List<Pin> pins(List<Net> ports, List<Terminal> terminals, boolean input) {
    List<Pin> pins = new ArrayList<>();
    for (Net net : ports) {
      Port port = new Port(net.name(), input, net.type().width(), net.type().signed());
      pins.add(new Pin(port, terminals.get(pins.size()).signal()));
    }
    return List.copyOf(pins);
  }

  private static List<String> numbered(List<Signal> channels) {
    return IntStream.range(0, channels.size()).mapToObj(i -> "c" + i).toList();
  }
}
