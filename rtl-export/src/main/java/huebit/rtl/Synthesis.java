package huebit.rtl;

import huebit.model.Design;
import huebit.rtl.hdl.Rtl;
import huebit.rtl.synthesis.Flow;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The area and clock of a design's Verilog, from Yosys and nextpnr-ice40. Synthesis treats
 * coefficients in ROM as constants, so the figures depend on their values unless they are {@link
 * RtlOptions#withAxiLite writable}. A call takes from seconds to minutes.
 */
public final class Synthesis {
  /** A family of FPGAs. */
  public enum Family {
    /** Lattice iCE40 HX: 4-input LUTs, 4 kbit block RAMs, no multipliers. */
    ICE40,
    /** Xilinx 7 series: 6-input LUTs, DSP48E1 multipliers, block RAM in halves of 18 kbit. */
    XILINX7;

    /** The name on the command line. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What Yosys mapped a design to.
   *
   * @param luts those used as inverters, shift registers or memory included
   * @param carries carry cells: one bit each on iCE40, four on Xilinx 7
   * @param blockRams of 4 kbit on iCE40, and of 18 kbit on Xilinx 7
   * @param cells the count of every primitive, by name
   */
  public record Area(
      Family family,
      int luts,
      int flipFlops,
      int carries,
      int dsps,
      int blockRams,
      Map<String, Integer> cells) {
    /** Keeps the cells in the order of their names. */
    public Area {
      cells = Collections.unmodifiableMap(new TreeMap<>(cells));
    }
  }

  /**
   * A design placed and routed on an iCE40 HX8K, between registers on all its ports.
   *
   * @param logicCells how many it needs, of {@link #HX8K_LOGIC_CELLS}
   * @param megahertz the highest clock; empty if it does not fit
   */
  public record Placement(Area area, int logicCells, OptionalDouble megahertz) {}

  /** The logic cells of an iCE40 HX8K. */
  public static final int HX8K_LOGIC_CELLS = 7680;

  /** The block RAMs of an iCE40 HX8K. */
  public static final int HX8K_BLOCK_RAMS = 32;

  private Synthesis() {}

  /**
   * Runs Yosys.
   *
   * @throws huebit.io.BadInputException if the options do not suit the design, or Yosys fails
   * @throws huebit.io.MissingToolException if Yosys is not on the PATH
   */
  public static Area area(Design design, RtlOptions options, Family family) {
    try (Flow flow = Flow.open(Rtl.of(design, options))) {
      return flow.synthesize(family);
    }
  }

  /**
   * Runs Yosys, then nextpnr-ice40.
   *
   * @param seed the placer's; the clock varies by a few percent from one to another
   * @throws huebit.io.BadInputException if the options do not suit the design, or a tool fails
   * @throws huebit.io.MissingToolException if either tool is not on the PATH
   */
  public static Placement place(Design design, RtlOptions options, int seed) {
    try (Flow flow = Flow.open(Rtl.of(design, options))) {
      return flow.place(seed);
    }
  }
}
