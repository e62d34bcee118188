/** Internal: where each field of a design's memories lies in a ROM file. */
@NullMarked
package huebit.vectors.layout;

import org.jspecify.annotations.NullMarked;
