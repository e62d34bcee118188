/** Internal: tables and separations from measurements, beside ArgyllCMS. */
@NullMarked
package huebit.benchmarks.tables;

import org.jspecify.annotations.NullMarked;
