/** Internal: the HTML reports on tables and separations. */
@NullMarked
package huebit.calibration.pages;

import org.jspecify.annotations.NullMarked;
