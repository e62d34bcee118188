/** Internal: the signal graph, from which every back end works. */
@NullMarked
package huebit.fixedpoint.graph;

import org.jspecify.annotations.NullMarked;
