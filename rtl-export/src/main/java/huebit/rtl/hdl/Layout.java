package huebit.rtl.hdl;

import huebit.rtl.netlist.Net;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * One stream's {@code tdata}, as the templates of the top module need it.
 *
 * @param channels those of the first pixel, in the design's order
 * @param stride the bits from one pixel to the next
 * @param padding from the top down
 */
public record Layout(int width, List<Channel> channels, int stride, List<Span> padding) {
  /** Bits {@code high} down to {@code low}. */
  public record Span(int high, int low) {}

  /** A channel: its name, fit for a comment, the datapath's port for it, and its bits. */
  public record Channel(String name, Net port, int high, int low) {}

  /** The channels in the order of their bits. */
  public List<Channel> fromTheTop() {
    return channels.stream().sorted(Comparator.comparingInt(Channel::low).reversed()).toList();
  }

  static Layout of(Rtl.Stream stream, List<Net> ports) {
    Tdata tdata = stream.tdata();
    List<Channel> channels = new ArrayList<>();
    BitSet used = new BitSet();
    for (int channel = 0; channel < tdata.channels(); channel++) {
      int low = tdata.lowestBit(0, channel);
      String name = stream.names().get(channel).replaceAll("[^A-Za-z0-9_]", "_");
      channels.add(new Channel(name, ports.get(channel), low + tdata.channelWidth() - 1, low));
      for (int pixel = 0; pixel < tdata.pixels(); pixel++) {
        int start = tdata.lowestBit(pixel, channel);
        used.set(start, start + tdata.channelWidth());
      }
    }
    List<Span> padding = new ArrayList<>();
    for (int high = used.previousClearBit(tdata.width() - 1); high >= 0; ) {
      int low = used.previousSetBit(high) + 1;
      padding.add(new Span(high, low));
      high = used.previousClearBit(low - 1);
    }
    return new Layout(
        tdata.width(), channels, tdata.lowestBit(1, 0) - tdata.lowestBit(0, 0), padding);
  }
}
