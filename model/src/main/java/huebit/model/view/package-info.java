/** Internal: what a design does to colours, as pictures and plots for reports. */
@NullMarked
package huebit.model.view;

import org.jspecify.annotations.NullMarked;
