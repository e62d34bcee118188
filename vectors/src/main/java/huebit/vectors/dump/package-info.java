/** Internal: streams a device's dump beside the model's output, and reports the differences. */
@NullMarked
package huebit.vectors.dump;

import org.jspecify.annotations.NullMarked;
