package huebit.vectors;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;

/** The words of a ROM file as unsigned bit patterns. Some may be missing or unknown. */
public interface RomImage {
  /** The most words in a ROM. */
  int MAX_DEPTH = 1 << 24;

  /** The most bits in a word. */
  int MAX_WIDTH = 1024;

  /** Bits in a word. */
  int width();

  /** The first address: 0, unless a load file places its contents higher. */
  long start();

  /** One past the last address, or the depth that the file declares. */
  long end();

  /** The word at an address; empty where the file gives none or leaves a bit unknown. */
  Optional<BigInteger> word(long address);

  /** Whether the word at an address has an x or z bit. */
  boolean isUnknown(long address);

  /** A full image from address 0, whose words are computed when they are asked for. */
  static RomImage of(int width, int depth, IntFunction<BigInteger> words) {
    return new RomImage() {
      @Override
      public int width() {
        return width;
      }

      @Override
      public long start() {
        return 0;
      }

      @Override
      public long end() {
        return depth;
      }

      @Override
      public Optional<BigInteger> word(long address) {
        if (address < 0 || address >= depth) {
          return Optional.empty();
        }
        BigInteger word = words.apply((int) address);
        if (word.signum() < 0 || word.bitLength() > width) {
          throw new IllegalArgumentException(word + " is no pattern of " + width + " bits");
        }
        return Optional.of(word);
      }

      @Override
      public boolean isUnknown(long address) {
        return false;
      }
    };
  }
}
