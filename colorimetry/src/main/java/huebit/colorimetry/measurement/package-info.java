/** Internal: reads measured charts from CGATS and CSV files. */
@NullMarked
package huebit.colorimetry.measurement;

import org.jspecify.annotations.NullMarked;
