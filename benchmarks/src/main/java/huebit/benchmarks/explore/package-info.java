/** Internal: the word-length search's speed, savings and cost model, beside Yosys. */
@NullMarked
package huebit.benchmarks.explore;

import org.jspecify.annotations.NullMarked;
