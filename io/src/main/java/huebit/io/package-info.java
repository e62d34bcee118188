/** Public API: the errors and the progress callback that every other package shares. */
@NullMarked
package huebit.io;

import org.jspecify.annotations.NullMarked;
