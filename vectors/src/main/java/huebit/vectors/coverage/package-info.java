/** Internal: functional coverage: the named classes that a pixel falls in. */
@NullMarked
package huebit.vectors.coverage;

import org.jspecify.annotations.NullMarked;
