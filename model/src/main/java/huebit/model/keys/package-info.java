/** Internal: the design file as keys and values that know their lines. */
@NullMarked
package huebit.model.keys;

import org.jspecify.annotations.NullMarked;
