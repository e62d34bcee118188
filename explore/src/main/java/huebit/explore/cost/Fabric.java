package huebit.explore.cost;

import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import huebit.rtl.Synthesis;
import huebit.rtl.Synthesis.Family;
import java.util.stream.IntStream;

/**
 * What things cost in a family of devices, in LUTs. A hard block counts as the LUTs that a small
 * device has for each. The explore benchmark measures how well these prices rank designs.
 */
record Fabric(
    Family family,
    double multiplierBit,
    double adderBit,
    double logicBit,
    double registerBit,
    int dsp,
    int blockRam) {
  /** An HX8K: 4-input LUTs, and no DSP. */
  private static final Fabric ICE40 =
      new Fabric(
          Family.ICE40,
          2.0,
          1.0,
          0.7,
          0.5,
          0,
          Synthesis.HX8K_LOGIC_CELLS / Synthesis.HX8K_BLOCK_RAMS);

  /**
   * An XC7A35T has 20,800 LUTs of 6 inputs, 90 DSPs and 100 block RAMs of 18 kbit. DSPs and carry
   * chains take in most adders; a register's price includes the shift registers beside it.
   */
  private static final Fabric XILINX7 = new Fabric(Family.XILINX7, 2.0, 0.1, 0.45, 1.2, 231, 208);

  private static final double ICE40_MEMORY_BIT = 0.07;

  /** Yosys leaves a narrower product to LUTs. */
  private static final int LEAST_DSP_PRODUCT = 9;

  // A DSP48E1 multiplies signed words of these widths.
  private static final int DSP_WIDE = 25;
  private static final int DSP_NARROW = 18;

  private static final int LUT6_WORDS = 64;

  /** Yosys leaves a smaller table to LUTs. */
  private static final int LEAST_RAM_BITS = 8192;

  // An 18 kbit RAM is this shape, or halves its width for each doubling of its depth.
  private static final int RAM_DEPTH = 512;
  private static final int RAM_WIDTH = 36;
  private static final int RAM_SHAPES = 6;

  static Fabric of(Family family) {
    return switch (family) {
      case ICE40 -> ICE40;
      case XILINX7 -> XILINX7;
    };
  }

  /** Yosys gives out DSPs by width, before it knows the coefficients: a zero takes one too. */
  int dsps(Signal signal) {
    if (dsp == 0
        || !(signal.op() instanceof Op.Binary op)
        || op.operator() != Operator.MULTIPLY
        || signal.width() - shiftIn(op.a()) - shiftIn(op.b()) < LEAST_DSP_PRODUCT
        || isShift(op.a())
        || isShift(op.b())) {
      return 0;
    }
    int a = signedWidth(op.a());
    int b = signedWidth(op.b());
    return pieces(Math.max(a, b), DSP_WIDE) * pieces(Math.min(a, b), DSP_NARROW);
  }

  /** One copy of a memory; {@code fixedAddress} if it only holds coefficients. */
  double memory(Memory memory, boolean fixedAddress) {
    long bits = (long) memory.depth() * memory.width();
    if (family == Family.ICE40) {
      return ICE40_MEMORY_BIT * (double) bits;
    }
    if (fixedAddress) {
      return 0;
    }
    if (bits < LEAST_RAM_BITS) {
      // Few words make few distinct columns of bits, each of which takes a LUT.
      double columns = Math.min(memory.width(), Math.scalb(1.0, memory.depth() - 1));
      return columns * ceiling(memory.depth(), LUT6_WORDS);
    }
    return (double) blockRam
        * IntStream.range(0, RAM_SHAPES)
            .map(
                k ->
                    ceiling(memory.depth(), RAM_DEPTH << k)
                        * ceiling(memory.width(), RAM_WIDTH >> k))
            .min()
            .orElseThrow();
  }

  private static boolean isShift(Signal factor) {
    return factor.op() instanceof Op.Constant constant
        ? Long.bitCount(constant.code()) <= 1
        : factor.width() == 1;
  }

  /** A constant's low zeros are wiring. */
  private static int shiftIn(Signal factor) {
    return factor.op() instanceof Op.Constant constant
        ? Long.numberOfTrailingZeros(constant.code())
        : 0;
  }

  private static int signedWidth(Signal factor) {
    return factor.width() + (factor.format().signed() ? 0 : 1);
  }

  /** Each further piece of a split factor holds 17 bits, without a sign. */
  private static int pieces(int width, int port) {
    return 1 + ceiling(Math.max(0, width - port), DSP_NARROW - 1);
  }

  private static int ceiling(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
