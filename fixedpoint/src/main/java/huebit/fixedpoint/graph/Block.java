package huebit.fixedpoint.graph;

/**
 * A named unit of a circuit; in RTL, one module.
 *
 * @param name a lower-case identifier, unique in its graph; it starts with {@code prefix}
 * @param purpose one sentence for headers and datasheets
 * @param stage the stage that it belongs to, from 0
 * @param prefix what the names of that stage's blocks, signals and memories start with
 */
public record Block(String name, String purpose, int stage, String prefix) {}
