/** Internal: checks a team's ROM contents against a design, runs them, and decodes them. */
@NullMarked
package huebit.vectors.romcheck;

import org.jspecify.annotations.NullMarked;
