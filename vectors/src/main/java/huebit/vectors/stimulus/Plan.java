package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.Pixels;
import huebit.io.Progress;
import huebit.model.circuit.Circuit;
import huebit.vectors.Coverage;
import huebit.vectors.StimulusOptions;
import java.util.List;

/** The directed vectors of a design, most valuable first. */
public final class Plan {
  private final Pixels vectors;

  private Plan(Pixels vectors) {
    this.vectors = vectors;
  }

  public static Plan of(
      Circuit circuit, long seed, StimulusOptions.Search search, Progress progress) {
    return new Plan(
        DirectedCases.corners(circuit.chain().input())
            .addAll(DirectedCases.of(circuit.chain().links().get(0).stage()))
            .distinct());
  }

  public Pixels vectors() {
    return vectors;
  }

  /** The fault coverage of the first so many vectors; empty if there was no search. */
  public List<Coverage.Faults> faultsCaughtBy(int count) {
    return List.of();
  }
}
