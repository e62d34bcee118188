/** Internal: what the tests of several modules share. */
@NullMarked
package huebit.testkit;

import org.jspecify.annotations.NullMarked;
