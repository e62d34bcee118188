package huebit.explore.cost;

import huebit.explore.Candidate;
import huebit.explore.Candidate.Synthesized;
import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.Synthesis;
import java.util.List;

/** Yosys's counts as one figure. A block counts as the LUTs that a small device has for each. */
public final class SynthesizedCost {
  private static final int ICE40_LUTS_PER_RAM =
      Synthesis.HX8K_LOGIC_CELLS / Synthesis.HX8K_BLOCK_RAMS;

  // An XC7A35T has 20,800 LUTs, 90 DSPs and 100 block RAMs of 18 kbit.
  private static final int XILINX_LUTS_PER_DSP = 231;
  private static final int XILINX_LUTS_PER_RAM = 208;

  private SynthesizedCost() {}

  public static Synthesized of(Design design, Synthesis.Family family) {
    Synthesis.Area counts = Synthesis.area(design, RtlOptions.DEFAULT, family);
    long perRam = family == Synthesis.Family.ICE40 ? ICE40_LUTS_PER_RAM : XILINX_LUTS_PER_RAM;
    long area =
        counts.luts()
            + counts.flipFlops() / 2
            + (long) XILINX_LUTS_PER_DSP * counts.dsps()
            + perRam * counts.blockRams();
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
