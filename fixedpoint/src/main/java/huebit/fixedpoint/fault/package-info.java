/** Internal: faults of a signal graph, their simulation, and proofs that no input shows them. */
@NullMarked
package huebit.fixedpoint.fault;

import org.jspecify.annotations.NullMarked;
