/** Public API: designs, their bit-exact outputs and their float references. */
@NullMarked
package huebit.model;

import org.jspecify.annotations.NullMarked;
