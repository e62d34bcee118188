/** Internal: the search for the cheapest design that meets an error bound. */
@NullMarked
package huebit.explore.search;

import org.jspecify.annotations.NullMarked;
