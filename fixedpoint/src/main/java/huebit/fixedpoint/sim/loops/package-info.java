/** Internal: runs a lane program as one small loop for each step, which needs no set-up. */
@NullMarked
package huebit.fixedpoint.sim.loops;

import org.jspecify.annotations.NullMarked;
