/** Internal: the time and memory that generating a kit takes, and exhaustive simulation. */
@NullMarked
package huebit.benchmarks.kit;

import org.jspecify.annotations.NullMarked;
