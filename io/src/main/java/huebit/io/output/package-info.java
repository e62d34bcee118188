/** Internal: files written whole or not at all, JSON, CSV and templates. */
@NullMarked
package huebit.io.output;

import org.jspecify.annotations.NullMarked;
