/** Public API: test vectors, ROM files, and checks of a team's ROMs and dumps. */
@NullMarked
package huebit.vectors;

import org.jspecify.annotations.NullMarked;
