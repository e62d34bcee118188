/** Internal: colour categories, the operators that map between them, and the name-keeping step. */
@NullMarked
package huebit.calibration.category;

import org.jspecify.annotations.NullMarked;
