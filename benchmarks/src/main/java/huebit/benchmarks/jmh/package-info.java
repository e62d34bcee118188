/** The parts of a sweep, each timed alone by JMH. */
@NullMarked
package huebit.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
