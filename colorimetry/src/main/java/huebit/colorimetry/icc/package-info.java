/**
 * Internal: ICC profiles, evaluated in double precision. The JDK's engine differs between Java
 * versions and machines, and a table must not.
 */
@NullMarked
package huebit.colorimetry.icc;

import org.jspecify.annotations.NullMarked;
