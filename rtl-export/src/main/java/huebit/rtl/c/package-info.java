/** Internal: the C99 model, written from the graph. */
@NullMarked
package huebit.rtl.c;

import org.jspecify.annotations.NullMarked;
