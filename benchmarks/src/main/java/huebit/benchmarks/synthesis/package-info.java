/** Internal: area and clock of the examples, from Yosys and nextpnr. */
@NullMarked
package huebit.benchmarks.synthesis;

import org.jspecify.annotations.NullMarked;
