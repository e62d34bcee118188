/** Public API: colour spaces, colour differences and measurements. */
@NullMarked
package huebit.colorimetry;

import org.jspecify.annotations.NullMarked;
