/** Internal: the 3-D table and its interpolation. */
@NullMarked
package huebit.model.lut;

import org.jspecify.annotations.NullMarked;
