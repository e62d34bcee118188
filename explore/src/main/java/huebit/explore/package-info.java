/** Public API: error sweeps, word-length search and reports. */
@NullMarked
package huebit.explore;

import org.jspecify.annotations.NullMarked;
