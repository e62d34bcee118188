/** Internal: the tone-curve stage. */
@NullMarked
package huebit.model.curve;

import org.jspecify.annotations.NullMarked;
