package huebit.vectors.coverage;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import huebit.model.circuit.Chain;
import huebit.model.stage.Pixel;
import java.util.List;

/** Finds one stage's signals in either of a circuit's graphs. */
public record StageSignals(Chain chain, Graph graph, int stage) {
  public Signal named(String name) {
    return graph.signal(chain.links().get(stage).prefix() + name).orElseThrow();
  }

  /** The three signals whose names are a stem and a channel's number. */
  public List<Signal> numbered(String stem) {
    return Pixel.of(channel -> named(stem + channel)).channels();
  }

  public List<Signal> inputs() {
    return stage == 0 ? graph.inputs() : new StageSignals(chain, graph, stage - 1).numbered("out");
  }

  public List<Signal> all() {
    return graph.signals().stream().filter(signal -> signal.block().stage() == stage).toList();
  }
}
