package huebit.rtl.hdl;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.rtl.RtlOptions;
import huebit.rtl.RtlOptions.Padding;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Where the channels lie in one beat of a stream. The earliest pixel is in the low bits.
 *
 * @param order the channel numbers within a pixel, from the top bits down
 */
public record Tdata(int pixels, int channelWidth, List<Integer> order, Padding padding) {
  /** The layout for channels of these names; {@code side} is "input" or "output". */
  static Tdata of(String side, List<String> names, int width, String order, RtlOptions options) {
    List<Integer> numbers = numbers(order.strip().toLowerCase(Locale.ROOT), names);
    if (!numbers.stream().sorted().toList().equals(inOrder(names.size()))) {
      throw new BadInputException(
          ("%s order %s: list each %s channel once, from the top bits down, by name (%s)"
                  + " or by number (0 to %s), or say \"reversed\"")
              .formatted(
                  side, Words.quote(order), side, String.join(",", names), names.size() - 1));
    }
    return new Tdata(options.pixelsPerClock(), width, numbers, options.padding());
  }

  public int channels() {
    return order.size();
  }

  /** The bits of {@code tdata}, padding included. */
  public int width() {
    int packed = pixels * pixelStride();
    return padding == Padding.NONE ? packed : wholeBytes(packed);
  }

  public int lowestBit(int pixel, int channel) {
    return pixel * pixelStride() + (channels() - 1 - order.indexOf(channel)) * channelStride();
  }

  private int pixelStride() {
    return channels() * channelStride();
  }

  private int channelStride() {
    return padding == Padding.CHANNEL ? wholeBytes(channelWidth) : channelWidth;
  }

  private static int wholeBytes(int bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE * Byte.SIZE;
  }

  private static List<Integer> numbers(String order, List<String> names) {
    if (order.isEmpty()) {
      return inOrder(names.size());
    }
    if (order.equals("reversed")) {
      return inOrder(names.size()).stream().map(i -> names.size() - 1 - i).toList();
    }
    List<String> lower = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    List<String> items =
        order.contains(",") || names.size() == 1
            ? List.of(order.split(" *, *", -1))
            : order.chars().mapToObj(Character::toString).toList();
    return items.stream()
        .map(item -> item.matches("[0-9]") ? Integer.parseInt(item) : named(item, lower))
        .toList();
  }

  /** The channel of this name, or the only one of this initial; -1 if there is none. */
  private static int named(String item, List<String> names) {
    List<String> matches =
        names.contains(item)
            ? List.of(item)
            : names.stream().filter(name -> item.length() == 1 && name.startsWith(item)).toList();
    return matches.size() == 1 ? names.indexOf(matches.get(0)) : -1;
  }

  private static List<Integer> inOrder(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
