package huebit.explore;

import huebit.explore.cost.CostModel;
import huebit.model.Design;
import huebit.rtl.Synthesis;

/**
 * What a circuit takes in one family of devices, counted from its graph. Coefficients count with
 * the values that they have, as they do in synthesis: outside a DSP block, a bit that is zero in
 * all of a multiplier's coefficients costs nothing.
 *
 * @param area one figure for ranking designs, in about the units of the family's LUTs
 * @param dsps the DSP blocks that the multipliers take
 * @param multiplierBits the partial-product bits of the multipliers that take none
 * @param adderBits of adders, subtractors and comparators
 * @param logicBits of multiplexers, saturation and other small logic
 * @param registerBits an estimate for the default pipeline
 */
public record Cost(
    long area,
    int multipliers,
    int dsps,
    long multiplierBits,
    long adderBits,
    long logicBits,
    long registerBits,
    long memoryBits) {
  public static Cost of(Design design, Synthesis.Family family) {
    return CostModel.of(design.circuit().graph(), family);
  }
}
