package huebit.vectors.pixels;

import huebit.io.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which column of a table holds each channel, counted from 0. */
public final class ChannelColumns {
  private ChannelColumns() {}

  /** As the header says, or else from left to right. */
  public static List<Integer> of(List<String> header, List<String> channels) {
    return named(header, channels).orElse(IntStream.range(0, channels.size()).boxed().toList());
  }

  /** Present where a header such as B,G,R holds just the channels' names or initials. */
  public static Optional<List<Integer>> named(List<String> header, List<String> channels) {
    List<String> typed = header.stream().map(ChannelColumns::plain).toList();
    List<Integer> columns =
        channels.stream()
            .map(ChannelColumns::plain)
            .map(
                name ->
                    typed.indexOf(
                        typed.contains(name) || name.isEmpty() ? name : name.substring(0, 1)))
            .toList();
    long found = columns.stream().filter(column -> column >= 0).distinct().count();
    return Optional.of(columns).filter(all -> found == channels.size() && found == header.size());
  }

  private static String plain(String name) {
    return Words.fold(name).replace("*", "");
  }
}
