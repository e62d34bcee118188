package huebit.io.html;

import java.util.function.IntBinaryOperator;

/**
 * A small picture for a page.
 *
 * @param pixels the colour at (x, y) as 0xRRGGBB, from the top left
 */
public record Picture(String name, int width, int height, IntBinaryOperator pixels) {}
