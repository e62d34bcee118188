/** Internal: what every kind of stage provides, and the parts that they share. */
@NullMarked
package huebit.model.stage;

import org.jspecify.annotations.NullMarked;
