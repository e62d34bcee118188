package huebit.fixedpoint.graph;

import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Memory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A circuit without state: signals in named blocks, and the memories that they read. Immutable. */
public final class Graph {
  private final List<Signal> signals;
  private final List<Signal> inputs;
  private final List<Signal> outputs;
  private final Map<String, Memory> memories;
  private final List<Grid> grids;

  Graph(
      List<Signal> signals,
      List<Signal> inputs,
      List<Signal> outputs,
      Map<String, Memory> memories,
      List<Grid> grids) {
    this.signals = signals;
    this.inputs = inputs;
    this.outputs = outputs;
    this.memories = new LinkedHashMap<>(memories);
    this.grids = List.copyOf(grids);
  }

  /** Every signal, each after its operands and each block in one run. */
  public List<Signal> signals() {
    return signals;
  }

  public List<Signal> inputs() {
    return inputs;
  }

  public List<Signal> outputs() {
    return outputs;
  }

  public Optional<Signal> signal(String name) {
    return signals.stream().filter(signal -> signal.name().equals(name)).findFirst();
  }

  /** The blocks in order. The graph's inputs are in none of them. */
  public List<Block> blocks() {
    return signals.stream()
        .filter(signal -> !inputs.contains(signal))
        .map(Signal::block)
        .distinct()
        .toList();
  }

  public List<Signal> signalsOf(Block block) {
    return signals.stream().filter(signal -> signal.block().equals(block)).toList();
  }

  /** What a block takes from outside. Constants are not ports. */
  public List<Signal> inputsOf(Block block) {
    Set<Signal> used = new HashSet<>();
    signalsOf(block).forEach(signal -> used.addAll(signal.op().operands()));
    return signals.stream()
        .filter(s -> used.contains(s) && isPort(s) && !s.block().equals(block))
        .toList();
  }

  /** What later blocks, or the graph's outputs, take from a block. */
  public List<Signal> outputsOf(Block block) {
    Set<Signal> used = new HashSet<>(outputs);
    signals.stream()
        .filter(signal -> !signal.block().equals(block))
        .forEach(signal -> used.addAll(signal.op().operands()));
    return signalsOf(block).stream()
        .filter(signal -> used.contains(signal) && isPort(signal))
        .toList();
  }

  /** The memories that signals read: of a grid, either the banks or the flat one. */
  public List<Memory> memories() {
    return List.copyOf(memories.values());
  }

  /** The 3-D tables, each with its flat memory and its split into banks. */
  public List<Grid> grids() {
    return grids;
  }

  /**
   * A memory that signals read.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public Memory memory(String name) {
    Memory memory = memories.get(name);
    if (memory == null) {
      throw new IllegalArgumentException("no memory " + name + " among " + memories.keySet());
    }
    return memory;
  }

  /**
   * The same signals on other contents. A grid's flat memory and its banks change together,
   * whichever is given.
   *
   * @throws IllegalArgumentException if no memory has this one's name, fields and depth
   */
  public Graph with(Memory replacement) {
    Map<String, Memory> changed = new LinkedHashMap<>(memories);
    List<Grid> changedGrids = new ArrayList<>();
    boolean inGrid = false;
    for (Grid grid : grids) {
      Grid after = grid.with(replacement);
      changedGrids.add(after);
      if (!after.equals(grid) || replacement.equals(grid.flat())) {
        requireLayout(replacement.fields().equals(grid.flat().fields()), replacement);
        boolean flat = memories.containsKey(grid.flat().name());
        (flat ? List.of(after.flat()) : after.banks())
            .forEach(memory -> changed.put(memory.name(), memory));
        inGrid = true;
      }
    }
    if (!inGrid) {
      Memory old = memory(replacement.name());
      requireLayout(
          old.fields().equals(replacement.fields()) && old.depth() == replacement.depth(),
          replacement);
      changed.put(replacement.name(), replacement);
    }
    return new Graph(signals, inputs, outputs, changed, changedGrids);
  }

  private static void requireLayout(boolean same, Memory replacement) {
    if (!same) {
      throw new IllegalArgumentException(
          replacement + " has another layout than the memory it replaces");
    }
  }

  private static boolean isPort(Signal signal) {
    return !(signal.op() instanceof Op.Constant);
  }
}
