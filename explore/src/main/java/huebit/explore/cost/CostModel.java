package huebit.explore.cost;

import huebit.explore.Cost;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import huebit.rtl.Synthesis.Family;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Counts the hardware of a graph, operation by operation. */
public final class CostModel {
  private final Graph graph;
  private final Fabric fabric;
  private final KnownCodes known;
  private int multipliers;
  private int dsps;
  private long multiplierBits;
  private long adderBits;
  private long logicBits;
  private long registerBits;
  private long memoryBits;
  private double memoryArea;

  private CostModel(Graph graph, Fabric fabric) {
    this.graph = graph;
    this.fabric = fabric;
    this.known = new KnownCodes(graph, signal -> fabric.dsps(signal) > 0);
  }

  public static Cost of(Graph graph, Family family) {
    return new CostModel(graph, Fabric.of(family)).count();
  }

  private Cost count() {
    // The last block that needs each signal; -1 for one that nothing needs.
    int[] lastUse = new int[graph.signals().size()];
    int[] block = new int[lastUse.length];
    for (int id = 1; id < block.length; id++) {
      block[id] =
          block[id - 1]
              + (graph.signals().get(id).block().equals(graph.signals().get(id - 1).block())
                  ? 0
                  : 1);
    }
    Arrays.fill(lastUse, -1);
    graph.outputs().forEach(output -> lastUse[output.id()] = block[block.length - 1] + 1);
    for (int id = lastUse.length - 1; id >= 0; id--) {
      Signal signal = graph.signals().get(id);
      if (lastUse[id] >= 0 && !known.isFixed(signal)) {
        int here = block[id];
        signal
            .op()
            .operands()
            .forEach(operand -> lastUse[operand.id()] = Math.max(lastUse[operand.id()], here));
        registerBits += (long) known.distinctBits(signal) * (lastUse[id] - here);
        signal.op().accept(new Counter(signal));
      }
    }
    countMemories();
    double area =
        fabric.multiplierBit() * (double) multiplierBits
            + fabric.adderBit() * (double) adderBits
            + fabric.logicBit() * (double) logicBits
            + fabric.registerBit() * (double) registerBits
            + (double) fabric.dsp() * dsps
            + memoryArea;
    return new Cost(
        Math.max(1, Math.round(area)),
        multipliers,
        dsps,
        multiplierBits,
        adderBits,
        logicBits,
        registerBits,
        memoryBits);
  }

  /** A table that is read at several addresses at once needs a copy for each. */
  private void countMemories() {
    Set<List<Object>> ports = new HashSet<>();
    for (Signal signal : graph.signals()) {
      if (signal.op() instanceof Op.Read read) {
        boolean fixed = read.address().op() instanceof Op.Constant;
        if (ports.add(List.of(read.memory(), fixed ? "words" : read.address()))) {
          Memory memory = graph.memory(read.memory());
          memoryBits += (long) memory.depth() * memory.width();
          memoryArea += fabric.memory(memory, fixed);
        }
      }
    }
  }

  /** Adds one signal's logic to the counts. */
  private final class Counter implements Op.Visitor<Counter> {
    private final Signal signal;

    Counter(Signal signal) {
      this.signal = signal;
    }

    @Override
    public Counter input(Op.Input op) {
      return this;
    }

    @Override
    public Counter constant(Op.Constant op) {
      return this;
    }

    @Override
    public Counter binary(Op.Binary op) {
      if (fabric.dsps(signal) > 0) {
        multipliers++;
        dsps += fabric.dsps(signal);
        return this;
      }
      int wider = Math.max(known.usedBits(op.a()), known.usedBits(op.b()));
      int narrower = Math.min(known.usedBits(op.a()), known.usedBits(op.b()));
      switch (op.operator()) {
        case MULTIPLY -> {
          // One row is only a shift, or a gate for each bit.
          multipliers += narrower > 1 && !(op.b().op() instanceof Op.Constant) ? 1 : 0;
          multiplierBits += (long) wider * Math.max(0, narrower - 1);
          logicBits += known.isFixed(op.a()) || known.isFixed(op.b()) ? 0 : wider;
          registerBits += narrower > 1 ? signal.width() : 0;
        }
        case ADD, SUBTRACT -> {
          adderBits += narrower == 0 ? 0 : known.usedBits(signal);
          logicBits += op.operator() == Operator.SUBTRACT ? known.usedBits(op.b()) : 0;
        }
        case MIN, MAX -> {
          adderBits += wider;
          logicBits += 2L * wider;
        }
        case LESS, AT_MOST -> adderBits += wider;
        case EQUAL -> logicBits += narrower;
        case AND, OR, XOR -> logicBits++;
      }
      return this;
    }

    @Override
    public Counter shift(Op.Shift op) {
      return this;
    }

    @Override
    public Counter slice(Op.Slice op) {
      return this;
    }

    @Override
    public Counter round(Op.Round op) {
      boolean onlyDrops =
          op.mode() == Rounding.FLOOR
              || (op.mode() == Rounding.TOWARD_ZERO && !op.value().format().signed());
      if (!onlyDrops && known.lowZeros(op.value()) < op.dropped()) {
        // Half-up looks at one dropped bit; the other modes at all of them.
        adderBits += signal.width() + (op.mode() == Rounding.HALF_UP ? 1 : op.dropped());
      }
      return this;
    }

    @Override
    public Counter fit(Op.Fit op) {
      boolean clamps =
          op.overflow() == Overflow.SATURATE && !signal.range().contains(op.value().range());
      logicBits += clamps ? op.value().width() : 0;
      return this;
    }

    @Override
    public Counter select(Op.Select op) {
      long varying =
          op.options().stream().distinct().filter(option -> !known.foldsAway(option)).count();
      logicBits += known.distinctBits(signal) * Math.max(1, varying - 1);
      return this;
    }

    @Override
    public Counter read(Op.Read op) {
      return this;
    }
  }
}
