/** Internal: simulators of the signal graph. */
@NullMarked
package huebit.fixedpoint.sim;

import org.jspecify.annotations.NullMarked;
