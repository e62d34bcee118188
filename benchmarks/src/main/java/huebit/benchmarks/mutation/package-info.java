/** Judges a kit's vectors by faults that Yosys plants in its Verilog. */
@NullMarked
package huebit.benchmarks.mutation;

import org.jspecify.annotations.NullMarked;
