/** Internal: running Yosys and nextpnr on generated Verilog, and reading their reports. */
@NullMarked
package huebit.rtl.synthesis;

import org.jspecify.annotations.NullMarked;
