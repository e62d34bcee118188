/** Internal: replacing the files of a folder all together, and only those that are ours. */
@NullMarked
package huebit.rtl.folder;

import org.jspecify.annotations.NullMarked;
