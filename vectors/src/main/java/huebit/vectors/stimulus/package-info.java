/** Internal: chooses the directed vectors of a kit. */
@NullMarked
package huebit.vectors.stimulus;

import org.jspecify.annotations.NullMarked;
