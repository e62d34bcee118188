/**
 * Internal: self-contained HTML pages with SVG plots. All text is escaped, and the bytes depend on
 * the content alone.
 */
@NullMarked
package huebit.io.html;

import org.jspecify.annotations.NullMarked;
