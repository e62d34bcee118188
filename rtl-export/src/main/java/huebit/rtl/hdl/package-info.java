/** Internal: a design as hardware: its ports, its modules, and their Verilog and VHDL. */
@NullMarked
package huebit.rtl.hdl;

import org.jspecify.annotations.NullMarked;
