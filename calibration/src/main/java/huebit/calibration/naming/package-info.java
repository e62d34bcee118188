/** Internal: naming tables as files, and the page on which observers make them. */
@NullMarked
package huebit.calibration.naming;

import org.jspecify.annotations.NullMarked;
