/** Internal: the error sweep, its statistics and its shard files. */
@NullMarked
package huebit.explore.sweep;

import org.jspecify.annotations.NullMarked;
