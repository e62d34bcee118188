package huebit.fixedpoint.graph;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.memory.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the signals of one graph, stage by stage and block by block. */
public final class GraphBuilder {
  /** How a {@link Cell} reaches its table. Both give the same outputs. */
  public enum Storage {
    /** Eight memories with one read each, as hardware needs. */
    BANKED,
    /** One memory read at each corner used, which is faster in software. */
    FLAT
  }

  private final Storage storage;
  private final List<Signal> inputs = new ArrayList<>();
  private final List<Signal> signals = new ArrayList<>();
  private final Map<String, Memory> memories = new LinkedHashMap<>();
  private final List<Grid> grids = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private Block block = new Block("input", "The pixel as it arrives.", 0, "");
  private int stage;
  private String prefix = "";
  private boolean built;

  public GraphBuilder(Storage storage) {
    this.storage = storage;
  }

  /** The next channel of the pixel. Inputs come before the first block. */
  public Signal input(Format format) {
    requireWidth(format.width());
    Signal input =
        add(new Op.Input(inputs.size()), format, Range.of(format)).named("in" + inputs.size());
    inputs.add(input);
    return input;
  }

  /** Starts a stage, whose blocks, signals and memories all get {@code namePrefix}. */
  public void stage(int index, String namePrefix) {
    stage = index;
    prefix = namePrefix;
  }

  /** Opens a block. It takes signals only from earlier blocks, and is never opened again. */
  public void block(String name, String purpose) {
    block = new Block(prefix + name, purpose, stage, prefix);
  }

  public Signal constant(long integer) {
    return constant(BigInteger.valueOf(integer), 0);
  }

  /** Every field of the word at an address, whose range must lie inside the memory. */
  public List<Signal> read(Memory memory, Signal address) {
    return readStored(memory.renamed(prefix + memory.name()), address);
  }

  /** Every field of one fixed word: a coefficient. */
  public List<Signal> read(Memory memory, int address) {
    return read(memory, constant(address));
  }

  /** Ends the graph. Signals that no output needs are left out. */
  public Graph build(List<Signal> outputs) {
    built = true;
    // Walking backwards meets every user of a signal before the signal itself.
    Map<Signal, String> feeds = new HashMap<>();
    outputs.forEach(output -> feeds.put(output, "out"));
    inputs.forEach(input -> feeds.put(input, input.name()));
    for (int i = signals.size() - 1; i >= 0; i--) {
      Signal signal = signals.get(i);
      String fed = feeds.get(signal);
      if (fed != null) {
        signal
            .op()
            .operands()
            .forEach(operand -> feeds.put(operand, signal.isNamed() ? signal.name() : fed));
      }
    }
    List<Signal> live = signals.stream().filter(feeds::containsKey).toList();
    Map<String, Integer> counts = new HashMap<>();
    for (int id = 0; id < live.size(); id++) {
      Signal signal = live.get(id);
      String stem = feeds.get(signal) + "_" + Mnemonic.of(signal.op());
      signal.place(id, signal.isNamed() ? "" : freeName(stem, counts));
    }
    return new Graph(live, List.copyOf(inputs), List.copyOf(outputs), memories, grids);
  }

  Storage storage() {
    return storage;
  }

  Block openBlock() {
    return block;
  }

  Grid declare(Grid grid) {
    Grid stored = new Grid(grid.flat().renamed(prefix + grid.flat().name()), grid.nodes());
    grids.add(stored);
    return stored;
  }

  List<Signal> readStored(Memory memory, Signal address) {
    if (!new Range(0, memory.depth() - 1).contains(address.range())) {
      throw new IllegalArgumentException("addresses " + address.range() + " leave " + memory);
    }
    memories.putIfAbsent(memory.name(), memory);
    List<Signal> fields = new ArrayList<>();
    for (Field field : memory.fields()) {
      fields.add(
          add(new Op.Read(memory.name(), address, fields.size()), field.format(), field.range()));
    }
    return fields;
  }

  Signal constant(BigInteger code, int fractionBits) {
    return derive(new Op.Constant(code.longValue()), new Bounds(code, code), fractionBits);
  }

  /** Adds a signal in the narrowest format that holds its bounds. */
  Signal derive(Op op, Bounds bounds, int fractionBits) {
    Format format = Format.holding(bounds.min(), bounds.max(), fractionBits);
    requireWidth(format.width());
    return add(op, format, bounds.toRange());
  }

  Signal add(Op op, Format format, Range range) {
    requireOpen();
    requireWidth(format.width());
    Signal signal = new Signal(this, block, op, format, range);
    signals.add(signal);
    return signal;
  }

  String claim(String localName) {
    requireOpen();
    String name = prefix + localName;
    if (!names.add(name)) {
      throw new IllegalArgumentException("two signals are named " + name);
    }
    return name;
  }

  void requireWidth(int width) {
    if (width > Signal.MAX_WIDTH) {
      throw new SignalTooWideException(block, width);
    }
  }

  private void requireOpen() {
    if (built) {
      throw new IllegalStateException("the graph is already built");
    }
  }

  private String freeName(String stem, Map<String, Integer> counts) {
    while (true) {
      int count = counts.merge(stem, 1, Integer::sum);
      String name = count == 1 ? stem : stem + count;
      if (names.add(name)) {
        return name;
      }
    }
  }
}
