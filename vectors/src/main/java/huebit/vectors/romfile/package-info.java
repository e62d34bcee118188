/** Internal: readers and writers of the ROM file formats. They know words, not their meaning. */
@NullMarked
package huebit.vectors.romfile;

import org.jspecify.annotations.NullMarked;
