package huebit.vectors;

import huebit.io.BadInputException;
import huebit.model.Design;
import huebit.vectors.dump.Comparison;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/** Checks what a device put out against a design, and explains a difference. */
public final class Dumps {
  /** How a dump spells its codes. */
  public enum Radix {
    /** Hex in a {@code .hex} file; otherwise told by content. */
    AUTO,
    HEX,
    DECIMAL
  }

  /**
   * How to compare.
   *
   * @param skip how many pixels the dump has before the first real one; empty allows any number
   * @param tolerance how many LSB a channel may be off
   * @param shown how many mismatches to show with their traces
   * @param columns those that hold the channels, or the one that holds packed pixels, counted from
   *     1; empty if there are no others
   */
  public record Options(
      OptionalLong skip, int tolerance, int shown, Radix radix, List<Integer> columns) {
    /** No offset and no tolerance. */
    public static final Options DEFAULT =
        new Options(OptionalLong.of(0), 0, 3, Radix.AUTO, List.of());

    private static final int MAX_SHOWN = 1000;

    /**
     * Checks the numbers.
     *
     * @throws BadInputException if one is out of range
     */
    public Options {
      columns = List.copyOf(columns);
      if (skip.orElse(0) < 0 || tolerance < 0) {
        throw new BadInputException("--skip and --tolerance take 0 or more");
      }
      if (shown < 0 || shown > MAX_SHOWN) {
        throw new BadInputException("--show " + shown + ": 0 to " + MAX_SHOWN + " is due");
      }
      if (columns.stream().filter(column -> column > 0).distinct().count() < columns.size()) {
        throw new BadInputException("--columns takes different numbers, counted from 1");
      }
    }

    public Options withSkip(long pixels) {
      return new Options(OptionalLong.of(pixels), tolerance, shown, radix, columns);
    }

    /** Allows whatever pipeline offset is found. */
    public Options withAutoSkip() {
      return new Options(OptionalLong.empty(), tolerance, shown, radix, columns);
    }

    public Options withTolerance(int lsb) {
      return new Options(skip, lsb, shown, radix, columns);
    }
  }

  private Dumps() {}

  /**
   * Compares files of any length in constant memory; one of them may be {@code -}.
   *
   * @param input the pixels that the device was given
   * @param actual what it put out
   * @throws BadInputException if a file cannot be read as pixels, or the input has none
   */
  public static DumpReport compare(Design design, Path input, Path actual, Options options) {
    return Comparison.run(design.circuit(), input, actual, options);
  }
}
