/** Internal: the six-hue matrix converter. */
@NullMarked
package huebit.model.sixhue;

import org.jspecify.annotations.NullMarked;
