/** Internal: the commands. Each parses its options, calls one library method and prints. */
@NullMarked
package huebit.cli;

import org.jspecify.annotations.NullMarked;
