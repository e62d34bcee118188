package huebit.model.lut;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Range;
import huebit.io.text.Numbers;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Where the nodes of one axis lie, in input codes, as exact fractions with one denominator. */
public final class Axis {
  public static final int MIN_NODES = 2;
  public static final int MAX_NODES = 129;

  /** How far even nodes reach. */
  public enum Span {
    /** To the largest code. */
    FULL_SCALE,
    /** To one past the largest code, so that cells can be bit slices. */
    POWER_OF_TWO;

    long end(Format input) {
      return input.maxCode() + (this == POWER_OF_TWO ? 1 : 0);
    }
  }

  /** A file's node counts as an even one if it is this near: two decimals are enough. */
  private static final double SNAP = 0.0051;

  private final long[] numerators;
  private final long denominator;

  private Axis(long[] numerators, long denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  public static Axis even(int nodes, Span span, Format input) {
    long end = span.end(input);
    long common = ArithmeticUtils.gcd(end, nodes - 1L);
    return new Axis(
        LongStream.range(0, nodes).map(k -> k * end / common).toArray(), (nodes - 1) / common);
  }

  /** The axis with these codes, which are whole numbers or evenly spaced; else none. */
  static Optional<Axis> of(double[] codes, Format input) {
    if (Arrays.stream(codes).allMatch(code -> code == Math.rint(code))) {
      return Optional.of(
          new Axis(Arrays.stream(codes).mapToLong(code -> (long) code).toArray(), 1));
    }
    return Arrays.stream(Span.values())
        .map(span -> even(codes.length, span, input))
        .filter(axis -> axis.isAt(codes))
        .findFirst();
  }

  /** Why these codes cannot be an axis, if they cannot. */
  static Optional<String> fault(double[] codes, Format input) {
    if (codes.length < MIN_NODES || codes.length > MAX_NODES) {
      return Optional.of(
          "an axis has " + MIN_NODES + " to " + MAX_NODES + " nodes, not " + codes.length);
    }
    for (int i = 1; i < codes.length; i++) {
      if (codes[i] <= codes[i - 1]) {
        return Optional.of(
            "the nodes must rise, but "
                + Numbers.exact(codes[i])
                + " follows "
                + Numbers.exact(codes[i - 1]));
      }
    }
    double last = codes[codes.length - 1];
    long max = input.maxCode();
    if (codes[0] != 0 || (last != (double) max && last != (double) (max + 1))) {
      return Optional.of(
          "the nodes run from "
              + Numbers.exact(codes[0])
              + " to "
              + Numbers.exact(last)
              + ", but must cover "
              + input.withWidth()
              + ": from 0 to "
              + max
              + " or "
              + (max + 1));
    }
    return Optional.empty();
  }

  public int nodes() {
    return numerators.length;
  }

  /** A node's input code, which need not be whole. */
  public double code(int node) {
    return (double) numerators[node] / (double) denominator;
  }

  public double[] codes() {
    return IntStream.range(0, nodes()).mapToDouble(this::code).toArray();
  }

  /** The last cell that starts at or below a code. */
  public int cell(long code) {
    int found = Arrays.binarySearch(numerators, code * denominator);
    return Math.min(found >= 0 ? found : -found - 2, nodes() - 2);
  }

  /** The input codes in a cell, if it holds any. */
  public Optional<Range> codesOf(int cell, Format input) {
    long first = (long) Math.ceil(code(cell));
    long last = cell == nodes() - 2 ? input.maxCode() : (long) Math.ceil(code(cell + 1)) - 1;
    return first <= last ? Optional.of(new Range(first, last)) : Optional.empty();
  }

  public boolean hasNodeAt(long code) {
    return Arrays.binarySearch(numerators, code * denominator) >= 0;
  }

  boolean isAt(double[] codes) {
    return codes.length == nodes()
        && IntStream.range(0, nodes()).allMatch(node -> Math.abs(code(node) - codes[node]) <= SNAP);
  }

  long denominator() {
    return denominator;
  }

  /** Where a cell starts, times the denominator. */
  long start(int cell) {
    return numerators[cell];
  }

  /** A cell's width, times the denominator. */
  long width(int cell) {
    return numerators[cell + 1] - numerators[cell];
  }

  public boolean isEven() {
    return IntStream.range(0, nodes() - 1).allMatch(cell -> width(cell) == width(0));
  }
}
