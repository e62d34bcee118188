/** Internal: the keys that a search may change, and the designs that their values give. */
@NullMarked
package huebit.explore.space;

import org.jspecify.annotations.NullMarked;
