/** Internal: pixel files: packed hex words and decimal codes. */
@NullMarked
package huebit.vectors.pixels;

import org.jspecify.annotations.NullMarked;
