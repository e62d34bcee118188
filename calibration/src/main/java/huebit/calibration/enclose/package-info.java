/** Internal: tables by the weight search over samples that surround each node. */
@NullMarked
package huebit.calibration.enclose;

import org.jspecify.annotations.NullMarked;
