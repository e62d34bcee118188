/** Internal: a design's chain of stages, with its graph, reference and error bound. */
@NullMarked
package huebit.model.circuit;

import org.jspecify.annotations.NullMarked;
