/** Internal: scattered samples of a device, and the smooth function through them. */
@NullMarked
package huebit.calibration.scatter;

import org.jspecify.annotations.NullMarked;
