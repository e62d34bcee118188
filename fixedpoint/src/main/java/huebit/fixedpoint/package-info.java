/** Public API: fixed-point formats, values, rounding and overflow. */
@NullMarked
package huebit.fixedpoint;

import org.jspecify.annotations.NullMarked;
