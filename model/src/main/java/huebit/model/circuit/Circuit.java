package huebit.model.circuit;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.GraphBuilder.Storage;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.sim.Interpreter;
import huebit.fixedpoint.sim.Simulator;
import huebit.model.stage.Pixel;
import huebit.model.stage.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Everything that is derived from a checked design. Immutable, and safe between threads. */
public final class Circuit {
  private final Chain chain;
  private final List<Memory> replaced;
  private final Graph flatGraph;
  private final Lazy<Graph> graph;
  private final Lazy<Interpreter> interpreter;
  private final Lazy<Simulator> simulator;
  private final Lazy<double[]> errorBound;

  private Circuit(Chain chain, List<Memory> replaced, Graph flatGraph) {
    this.chain = chain;
    this.replaced = replaced;
    this.flatGraph = flatGraph;
    this.graph = new Lazy<>(() -> flatGraph.grids().isEmpty() ? flatGraph : banked());
    this.interpreter = new Lazy<>(() -> new Interpreter(flatGraph));
    this.simulator = new Lazy<>(() -> Simulator.of(flatGraph));
    this.errorBound = new Lazy<>(this::deriveErrorBound);
  }

  public static Circuit of(DesignFile file) {
    return of(Chain.of(file, Optional.empty()));
  }

  private static Circuit of(Chain chain) {
    return new Circuit(chain, List.of(), build(chain, Storage.FLAT));
  }

  /** The circuit of an edited copy of this one's file, on that file's own memory contents. */
  public Circuit edited(DesignFile file) {
    return of(Chain.of(file, Optional.of(chain)));
  }

  /**
   * The same circuit on other contents for one memory: any of {@link #graph}'s or {@link
   * #flatGraph}'s. The reference and the error bound stay those of the design.
   */
  public Circuit with(Memory contents) {
    List<Memory> all = new ArrayList<>(replaced);
    all.add(contents);
    return new Circuit(chain, List.copyOf(all), flatGraph.with(contents));
  }

  public Chain chain() {
    return chain;
  }

  /** Refuses to write a result over the design file or one of its tables. */
  public void requireSpared(Path target) {
    chain.file().attachments().requireSpared(target);
  }

  /** The contents given to {@link #with}, in order. */
  public List<Memory> replacedMemories() {
    return replaced;
  }

  /** The hardware, with each 3-D table in eight banks. */
  public Graph graph() {
    return graph.get();
  }

  /** The same function with each 3-D table as one memory, which simulates faster. */
  public Graph flatGraph() {
    return flatGraph;
  }

  /** Of the flat graph. */
  public Interpreter interpreter() {
    return interpreter.get();
  }

  public Simulator simulator() {
    return simulator.get();
  }

  public Reference reference() {
    return new ChainReference(
        chain.links().stream().map(link -> link.stage().reference()).toList());
  }

  /** For each output channel, the most that model and reference can differ where nothing wraps. */
  public double[] errorBound() {
    return errorBound.get().clone();
  }

  private double[] deriveErrorBound() {
    double[] error = new double[Pixel.CHANNELS];
    for (Link link : chain.links()) {
      error = Link.errorBound(link.stage(), error);
    }
    return error;
  }

  private Graph banked() {
    Graph result = build(chain, Storage.BANKED);
    for (Memory contents : replaced) {
      result = result.with(contents);
    }
    return result;
  }

  private static Graph build(Chain chain, Storage storage) {
    GraphBuilder builder = new GraphBuilder(storage);
    Pixel pixel = Pixel.of(channel -> builder.input(chain.input()));
    for (int index = 0; index < chain.links().size(); index++) {
      pixel = chain.links().get(index).build(builder, index, pixel);
    }
    return builder.build(pixel.channels());
  }

  /** A value made on first use. */
  private static final class Lazy<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    Lazy(Supplier<T> maker) {
      this.maker = maker;
    }

    synchronized T get() {
      if (value == null) {
        value = maker.get();
      }
      return value;
    }
  }
}
