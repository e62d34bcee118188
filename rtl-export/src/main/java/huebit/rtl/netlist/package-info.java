/** Internal: nets, expressions and modules, from which both Verilog and VHDL are written. */
@NullMarked
package huebit.rtl.netlist;

import org.jspecify.annotations.NullMarked;
