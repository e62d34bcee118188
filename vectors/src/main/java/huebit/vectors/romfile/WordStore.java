package huebit.vectors.romfile;

import huebit.vectors.RomImage;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sparse words in pages. A word is a state byte, then its own bytes, most significant first. */
final class WordStore implements RomImage {
  private static final int PAGE_BITS = 10;
  private static final int PAGE_WORDS = 1 << PAGE_BITS;
  private static final byte MISSING = 0;
  private static final byte KNOWN = 1;
  private static final byte UNKNOWN = 2;

  private final int width;
  private final int size;
  private final Map<Long, ByteBuffer> pages = new HashMap<>();
  private final PageSpace space = new PageSpace();
  private long start = Long.MAX_VALUE;
  private long end;

  WordStore(int width) {
    this.width = width;
    this.size = Patterns.bytes(width);
  }

  /** Stores a word, or with null an unknown one. Returns whether it replaced a different word. */
  boolean put(long address, @Nullable BigInteger word) {
    ByteBuffer page =
        pages.computeIfAbsent(address >> PAGE_BITS, key -> space.take(PAGE_WORDS * (size + 1)));
    int at = offset(address);
    boolean replaces = page.get(at) != MISSING && !word(address).equals(Optional.ofNullable(word));
    page.put(at, word == null ? UNKNOWN : KNOWN);
    if (word != null) {
      page.put(at + 1, Patterns.bigEndian(word, size));
    }
    cover(address, address + 1);
    return replaces;
  }

  /** Widens the address range. */
  void cover(long from, long to) {
    start = Math.min(start, from);
    end = Math.max(end, to);
  }

  boolean isEmpty() {
    return pages.isEmpty();
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public long start() {
    return start;
  }

  @Override
  public long end() {
    return end;
  }

  @Override
  public Optional<BigInteger> word(long address) {
    ByteBuffer page = pages.get(address >> PAGE_BITS);
    if (page == null || page.get(offset(address)) != KNOWN) {
      return Optional.empty();
    }
    byte[] bytes = new byte[size];
    page.get(offset(address) + 1, bytes);
    return Optional.of(new BigInteger(1, bytes));
  }

  @Override
  public boolean isUnknown(long address) {
    ByteBuffer page = pages.get(address >> PAGE_BITS);
    return page != null && page.get(offset(address)) == UNKNOWN;
  }

  private int offset(long address) {
    return (int) (address & (PAGE_WORDS - 1)) * (size + 1);
  }
}
