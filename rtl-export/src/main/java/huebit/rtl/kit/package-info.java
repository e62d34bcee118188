/** Internal: what a kit holds, and its manifest. */
@NullMarked
package huebit.rtl.kit;

import org.jspecify.annotations.NullMarked;
