/** The simulator and the sweep beside Verilator, vectorised C and lcms2. */
@NullMarked
package huebit.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
