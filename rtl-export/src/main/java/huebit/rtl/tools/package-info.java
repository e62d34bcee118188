/** Internal: finding and running outside programs. */
@NullMarked
package huebit.rtl.tools;

import org.jspecify.annotations.NullMarked;
