/** Internal: the self-checking testbenches and their Makefile. */
@NullMarked
package huebit.rtl.testbench;

import org.jspecify.annotations.NullMarked;
