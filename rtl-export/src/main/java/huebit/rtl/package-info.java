/** Public API: verification kits, simulation and synthesis. */
@NullMarked
package huebit.rtl;

import org.jspecify.annotations.NullMarked;
