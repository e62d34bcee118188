/** Internal: a regular table from a chart, and how well it predicts patches it has not seen. */
@NullMarked
package huebit.calibration.measure;

import org.jspecify.annotations.NullMarked;
