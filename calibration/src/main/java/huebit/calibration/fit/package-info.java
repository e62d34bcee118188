/** Internal: six-hue coefficients and slots that come nearest to given colour pairs. */
@NullMarked
package huebit.calibration.fit;

import org.jspecify.annotations.NullMarked;
