/** Internal: the 3-D table files of other tools, read as functions of normalised RGB. */
@NullMarked
package huebit.colorimetry.lut;

import org.jspecify.annotations.NullMarked;
