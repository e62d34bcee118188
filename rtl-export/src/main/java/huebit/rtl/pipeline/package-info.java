/** Internal: turns a graph's blocks into logic, and places the pipeline registers in it. */
@NullMarked
package huebit.rtl.pipeline;

import org.jspecify.annotations.NullMarked;
