/** Internal: the shape of a gamut in CIELAB, as triangles. */
@NullMarked
package huebit.calibration.gamut;

import org.jspecify.annotations.NullMarked;
