package huebit.explore.cost;

import huebit.explore.Candidate;
import huebit.explore.Candidate.Synthesized;
import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.Synthesis;
import java.util.List;

/** Yosys's counts as one figure. */
public final class SynthesizedCost {
  private SynthesizedCost() {}

  public static Synthesized of(Design design, Synthesis.Family family) {
    Synthesis.Area counts = Synthesis.area(design, RtlOptions.DEFAULT, family);
    Fabric fabric = Fabric.of(family);
    long area =
        counts.luts()
            + counts.flipFlops() / 2
            + (long) fabric.dsp() * counts.dsps()
            + (long) fabric.blockRam() * counts.blockRams();
    return new Synthesized(
        family.toString(),
        area,
        counts.luts(),
        counts.flipFlops(),
        counts.dsps(),
        counts.blockRams());
  }

  /** The candidate with its counts for each family. */
  public static Candidate added(Candidate c, List<Synthesis.Family> families) {
    List<Synthesized> counts = families.stream().map(family -> of(c.design(), family)).toList();
    return new Candidate(
        c.design(),
        c.keys(),
        c.cost(),
        counts,
        c.confirmation(),
        c.maxError(),
        c.rmsError(),
        c.bias(),
        c.maxDeltaE());
  }
}
