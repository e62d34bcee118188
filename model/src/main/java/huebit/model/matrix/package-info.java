/** Internal: the 3 x 3 matrix stage. */
@NullMarked
package huebit.model.matrix;

import org.jspecify.annotations.NullMarked;
