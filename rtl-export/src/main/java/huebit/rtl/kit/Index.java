package huebit.rtl.kit;

import java.util.List;
import java.util.SortedMap;

/**
 * The part of a {@link Manifest} that huebit reads back. The rest is for people and their scripts,
 * and may grow without making older kits unreadable.
 */
public record Index(
    String name,
    long seed,
    Recipe options,
    List<Rom> memories,
    List<Block> blocks,
    Vectors vectors,
    SortedMap<String, String> files) {

  /** A memory. */
  public record Rom(int depth) {}

  /** A block that can be tested alone. */
  public record Block(String name, String module, long vectors) {}

  /** The top module's vectors. */
  public record Vectors(long vectors) {}
}
