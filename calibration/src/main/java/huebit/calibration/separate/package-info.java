/** Internal: the table and the circuit that turn colours into inks. */
@NullMarked
package huebit.calibration.separate;

import org.jspecify.annotations.NullMarked;
