/** Internal: the cost of a circuit, from its graph or from synthesis. */
@NullMarked
package huebit.explore.cost;

import org.jspecify.annotations.NullMarked;
