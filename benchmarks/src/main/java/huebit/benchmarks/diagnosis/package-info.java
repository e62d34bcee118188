/** Internal: plants faults in devices and counts how many {@code compare} names. */
@NullMarked
package huebit.benchmarks.diagnosis;

import org.jspecify.annotations.NullMarked;
