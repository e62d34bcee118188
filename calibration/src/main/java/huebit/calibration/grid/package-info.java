/** Internal: values on a grid of nodes, and fitting them through their interpolation. */
@NullMarked
package huebit.calibration.grid;

import org.jspecify.annotations.NullMarked;
