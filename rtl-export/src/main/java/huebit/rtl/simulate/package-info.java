/** Internal: running a kit's testbenches and reading their verdicts. */
@NullMarked
package huebit.rtl.simulate;

import org.jspecify.annotations.NullMarked;
