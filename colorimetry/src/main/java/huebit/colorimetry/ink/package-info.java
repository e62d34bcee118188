/** Internal: what inks look like where no measurements are at hand. */
@NullMarked
package huebit.colorimetry.ink;

import org.jspecify.annotations.NullMarked;
