package huebit.model.stage;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Signal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One signal for each channel. */
public record Pixel(List<Signal> channels) {
  /** The channels of every stage's input. */
  public static final int CHANNELS = 3;

  public static Pixel of(int count, IntFunction<Signal> channel) {
    return new Pixel(IntStream.range(0, count).mapToObj(channel).toList());
  }

  public static Pixel of(IntFunction<Signal> channel) {
    return of(CHANNELS, channel);
  }

  /** The message for an input code that its format does not hold. */
  public static String outside(long code, Format input) {
    return "the code "
        + code
        + " is outside the input format "
        + input.withWidth()
        + ": "
        + input.minCode()
        + " to "
        + input.maxCode();
  }

  public Signal get(int channel) {
    return channels.get(channel);
  }

  public int size() {
    return channels.size();
  }

  public Pixel map(UnaryOperator<Signal> operation) {
    return of(size(), channel -> operation.apply(get(channel)));
  }

  public Pixel named(String... names) {
    return of(size(), channel -> get(channel).named(names[channel]));
  }

  /** Names each channel by the stem and its number. */
  public Pixel numbered(String stem) {
    return of(size(), channel -> get(channel).named(stem + channel));
  }
}
