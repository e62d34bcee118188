/** Internal: running huebit's own commands as a Slurm job array. */
@NullMarked
package huebit.explore.farm;

import org.jspecify.annotations.NullMarked;
