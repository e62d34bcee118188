package huebit.calibration;

import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements.Patch;

/**
 * A patch that looks mis-measured.
 *
 * @param expected the colour that its neighbours and repeats suggest
 * @param error CIEDE2000 between that and the measured colour
 */
public record SuspectPatch(Patch patch, Lab expected, double error) {}
