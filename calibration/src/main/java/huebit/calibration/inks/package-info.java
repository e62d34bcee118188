/** Internal: the device values that give a colour, within the ink limit. */
@NullMarked
package huebit.calibration.inks;

import org.jspecify.annotations.NullMarked;
