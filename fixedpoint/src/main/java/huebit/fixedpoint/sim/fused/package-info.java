/** Internal: runs a lane program as generated loops that keep many steps in vector registers. */
@NullMarked
package huebit.fixedpoint.sim.fused;

import org.jspecify.annotations.NullMarked;
