package huebit.rtl.pipeline;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Grid;
import huebit.io.BadInputException;
import huebit.rtl.netlist.Net;
import huebit.rtl.netlist.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A graph's blocks, one after another in time.
 *
 * @param lead registers ahead of the first block: 0 or 1
 * @param trail registers after the last block, which only make up a depth that was asked for
 */
public record Pipeline(int lead, List<Schedule> blocks, int trail) {
  /** The stream's output register follows every pipeline. */
  private static final int OUTPUT_REGISTER = 1;

  private static final int UNLIMITED = 1 << 20;

  /**
   * Places the registers. By default one follows the input and every block, with more inside slow
   * blocks. A greater depth shortens the stages; a smaller one lets them run across blocks.
   *
   * @param depth the latency of the whole stream, if one is asked for
   * @param writable the coefficients that come from ports
   * @throws BadInputException if the design cannot be that shallow
   */
  public static Pipeline of(Graph graph, OptionalInt depth, List<Signal> writable) {
    List<Scheduler> blocks =
        graph.blocks().stream()
            .filter(block -> !graph.outputsOf(block).isEmpty())
            .map(block -> new Scheduler(Lowering.of(graph, block, writable)))
            .toList();
    Style usual = new Style(blocks, 1, true);
    int usualDepth = usual.depth(Delays.STAGE);
    int wanted = depth.orElse(usualDepth);
    if (wanted == usualDepth) {
      return usual.build(Delays.STAGE, wanted);
    }
    // New coefficients load as a frame's first pixel enters the register ahead of their logic.
    Style style =
        wanted > usualDepth ? usual : new Style(blocks, writable.isEmpty() ? 0 : 1, false);
    int least = style.depth(UNLIMITED);
    if (wanted < least) {
      throw new BadInputException(
          ("pipeline depth " + wanted + ": this design needs at least " + least)
              + "; the output register and each table read in a row take a cycle"
              + (writable.isEmpty() ? "" : ", and so does the switch of writable coefficients"));
    }
    return style.build(style.tightestBudget(wanted), wanted);
  }

  /** Enabled clock edges from the datapath's inputs to its outputs. */
  public int datapathLatency() {
    return startOf(blocks.size()) + trail;
  }

  /** Clock edges from accepting a beat to handing on its result. */
  public int latency() {
    return datapathLatency() + OUTPUT_REGISTER;
  }

  /** How many registers lie ahead of a block. */
  public int startOf(int block) {
    return lead + blocks.subList(0, block).stream().mapToInt(Schedule::latency).sum();
  }

  /** How many registers lie ahead of the first logic that needs a writable coefficient. */
  public int stageOf(Signal coefficient) {
    for (int block = 0; block < blocks.size(); block++) {
      for (BlockLogic.Terminal terminal : blocks.get(block).logic().coefficients()) {
        if (terminal.signal().equals(coefficient)) {
          return startOf(block) + blocks.get(block).stageOf(terminal.net());
        }
      }
    }
    throw new IllegalArgumentException(coefficient + " is not writable");
  }

  /** The reads at a fixed address, other than from a 3-D table so small that it has only one. */
  public static List<Signal> coefficientsOf(Graph graph) {
    return graph.signals().stream()
        .filter(
            signal ->
                signal.op() instanceof Op.Read read
                    && read.address().op() instanceof Op.Constant
                    && !isBank(graph, read.memory()))
        .toList();
  }

  /** A net for a signal. Its note gives the format, unless it is a single bit. */
  public static Net netOf(Signal signal, String name) {
    Type type = Type.of(signal.format());
    boolean flag = type.isBit() && signal.format().fractionBits() == 0;
    return new Net(name, type, flag ? "" : signal.format().toString());
  }

  static boolean isBank(Graph graph, String memory) {
    return graph.grids().stream()
        .flatMap(grid -> IntStream.range(0, Grid.BANKS).mapToObj(grid::bankName))
        .anyMatch(memory::equals);
  }

  /** Whether every block ends in registers, and how many lead the first. */
  private record Style(List<Scheduler> blocks, int lead, boolean registered) {
    int depth(int budget) {
      int depth = lead + OUTPUT_REGISTER;
      int arrival = 0;
      for (Scheduler block : blocks) {
        Scheduler.Time finish = block.finish(budget, arrival);
        depth += finish.stage() + (registered ? 1 : 0);
        arrival = registered ? 0 : finish.delay();
      }
      return depth;
    }

    int tightestBudget(int depth) {
      int tooTight = 0;
      int enough = UNLIMITED;
      while (enough - tooTight > 1) {
        int budget = (tooTight + enough) / 2;
        if (depth(budget) <= depth) {
          enough = budget;
        } else {
          tooTight = budget;
        }
      }
      return enough;
    }

    Pipeline build(int budget, int depth) {
      List<Schedule> schedules = new ArrayList<>();
      int arrival = 0;
      for (Scheduler block : blocks) {
        schedules.add(block.schedule(budget, arrival, registered));
        arrival = registered ? 0 : block.finish(budget, arrival).delay();
      }
      int spare = depth - depth(budget);
      int moreLead = Math.min(spare, 1 - lead);
      return new Pipeline(lead + moreLead, List.copyOf(schedules), spare - moreLead);
    }
  }
}
