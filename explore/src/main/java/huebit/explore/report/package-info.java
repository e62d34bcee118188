/** Internal: the datasheet, one HTML page for a kit, a sweep or a search. */
@NullMarked
package huebit.explore.report;

import org.jspecify.annotations.NullMarked;
