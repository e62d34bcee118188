/** Internal: how well gamut mappings keep colour names. */
@NullMarked
package huebit.benchmarks.gamut;

import org.jspecify.annotations.NullMarked;
