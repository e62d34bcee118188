/**
 * Internal: a graph rewritten, for its present memory contents, as branch-free integer arithmetic
 * that every lane of a vector can do at once.
 */
@NullMarked
package huebit.fixedpoint.sim.lanes;

import org.jspecify.annotations.NullMarked;
