/** Internal: image files, and what a design's codes look like as colours. */
@NullMarked
package huebit.model.image;

import org.jspecify.annotations.NullMarked;
