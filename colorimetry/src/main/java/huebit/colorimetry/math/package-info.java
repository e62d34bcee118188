/** Internal: the small linear algebra of three-dimensional colour. */
@NullMarked
package huebit.colorimetry.math;

import org.jspecify.annotations.NullMarked;
