/** Internal: colours, spaces, whites and formulas as users write them, in flags and in lists. */
@NullMarked
package huebit.colorimetry.notation;

import org.jspecify.annotations.NullMarked;
