/** Public API: tables and coefficients from measurements. */
@NullMarked
package huebit.calibration;

import org.jspecify.annotations.NullMarked;
