/** Internal: finds the changes to a design that reproduce a device's dump. */
@NullMarked
package huebit.vectors.diagnosis;

import org.jspecify.annotations.NullMarked;
