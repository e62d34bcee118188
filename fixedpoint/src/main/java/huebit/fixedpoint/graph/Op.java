package huebit.fixedpoint.graph;

import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a signal is computed. Operations work on codes, as integers: binary points are already
 * aligned by explicit shifts, so a back end needs only each signal's width and signedness.
 *
 * <p>A result always fits its signal's format, though that may be narrower than its operands'.
 * Computing a sum, difference, product, shift or selection modulo 2^width is therefore exact.
 */
public sealed interface Op {
  List<Signal> operands();

  <R> R accept(Visitor<R> visitor);

  /** A back end: one method for each operation. */
  interface Visitor<R> {
    R input(Input op);

    R constant(Constant op);

    R binary(Binary op);

    R shift(Shift op);

    R slice(Slice op);

    R round(Round op);

    R fit(Fit op);

    R select(Select op);

    R read(Read op);
  }

  /** One channel of the pixel. */
  record Input(int channel) implements Op {
    @Override
    public List<Signal> operands() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.input(this);
    }
  }

  /** A number that belongs to the circuit's structure. Coefficients are memory reads instead. */
  record Constant(long code) implements Op {
    @Override
    public List<Signal> operands() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }
  }

  /** {@code a operator b}. */
  record Binary(Operator operator, Signal a, Signal b) implements Op {
    @Override
    public List<Signal> operands() {
      return List.of(a, b);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binary(this);
    }
  }

  /** {@code value * 2^bits}. With no bits it is a wire, which may move the binary point. */
  record Shift(Signal value, int bits) implements Op {
    @Override
    public List<Signal> operands() {
      return List.of(value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.shift(this);
    }
  }

  /** Bits {@code lowest} to {@code lowest + width - 1}, all inside the value, as unsigned. */
  record Slice(Signal value, int lowest, int width) implements Op {
    @Override
    public List<Signal> operands() {
      return List.of(value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.slice(this);
    }
  }

  /**
   * {@code value / 2^dropped}, rounded. From 1 to 62 bits are dropped, possibly all the value has.
   *
   * @param key the design-file key that sets the mode; empty if none does
   */
  record Round(Signal value, int dropped, Rounding mode, String key) implements Op {
    @Override
    public List<Signal> operands() {
      return List.of(value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.round(this);
    }
  }

  /** The value saturated or wrapped to the signal's format; its range may show that it fits. */
  record Fit(Signal value, Overflow overflow) implements Op {
    @Override
    public List<Signal> operands() {
      return List.of(value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.fit(this);
    }
  }

  /** Index {@code first + k} picks option k. The last option is also the default. */
  record Select(Signal index, long first, List<Signal> options) implements Op {
    /** The position in {@code options} that an index code picks. */
    public int picked(long code) {
      return code >= first && code < first + options.size()
          ? (int) (code - first)
          : options.size() - 1;
    }

    @Override
    public List<Signal> operands() {
      return Stream.concat(Stream.of(index), options.stream()).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.select(this);
    }
  }

  /**
   * One field of a word of {@link Graph#memory}. Reads with the same memory and address signal are
   * one port; a constant address reads a coefficient.
   */
  record Read(String memory, Signal address, int field) implements Op {
    @Override
    public List<Signal> operands() {
      return List.of(address);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.read(this);
    }
  }
}
