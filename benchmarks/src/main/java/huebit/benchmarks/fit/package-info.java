/** Internal: how exactly and how quickly {@code fit} recovers six-hue designs. */
@NullMarked
package huebit.benchmarks.fit;

import org.jspecify.annotations.NullMarked;
