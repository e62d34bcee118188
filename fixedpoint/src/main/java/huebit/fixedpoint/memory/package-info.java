/** Internal: memories with named fields, and their split into banks. */
@NullMarked
package huebit.fixedpoint.memory;

import org.jspecify.annotations.NullMarked;
