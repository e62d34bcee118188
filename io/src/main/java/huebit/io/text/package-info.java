/** Internal: the one reader for text as people save it, and the spelling of numbers and names. */
@NullMarked
package huebit.io.text;

import org.jspecify.annotations.NullMarked;
