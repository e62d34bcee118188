package huebit.explore;

import huebit.explore.cost.CostModel;
import huebit.model.Design;

/**
 * What a circuit takes, counted from its graph. Coefficients count with the values that they have,
 * as they do in synthesis: a bit that is zero in all of a multiplier's coefficients costs nothing.
 *
 * @param area one figure for ranking designs, in about the units of iCE40 logic cells
 * @param multiplierBits the partial-product bits of all the multipliers
 * @param adderBits of adders, subtractors and comparators
 * @param logicBits of multiplexers, saturation and other small logic
 * @param registerBits an estimate for the default pipeline
 */
public record Cost(
    long area,
    int multipliers,
    long multiplierBits,
    long adderBits,
    long logicBits,
    long registerBits,
    long memoryBits) {
  public static Cost of(Design design) {
    return CostModel.of(design.circuit().graph());
  }
}
