package huebit.rtl.kit;

import huebit.fixedpoint.Format;
import huebit.rtl.hdl.BlockModule;
import huebit.rtl.hdl.Pin;
import huebit.rtl.hdl.Rtl;
import huebit.rtl.hdl.Tdata;
import huebit.rtl.testbench.Lane;
import huebit.vectors.Coverage;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * What {@code manifest.json} holds: a stored format, described in docs/golden-vectors.md.
 *
 * @param files the SHA-256 of every other file, by path
 */
public record Manifest(
    int format,
    String generator,
    String name,
    int latency,
    long seed,
    Recipe options,
    List<TopPort> ports,
    Stream input,
    Stream output,
    List<MemoryMap> memories,
    List<Block> blocks,
    Coverage vectors,
    SortedMap<String, String> files) {

  /** The newest {@code format} that this release reads, and the one that it writes. */
  public static final int FORMAT = 1;

  /** What {@code generator} starts with; the release follows. */
  static final String GENERATOR = "huebit";

  /** A port of the top module. */
  public record TopPort(String name, String direction, int width) {
    static List<TopPort> of(Rtl rtl) {
      return rtl.ports().stream()
          .map(port -> new TopPort(port.name(), port.input() ? "input" : "output", port.width()))
          .toList();
    }
  }

  /** The pixels of one stream. */
  public record Stream(String format, int tdataWidth, int pixelsPerClock, List<Channel> channels) {
    static Stream of(Format format, List<String> names, Tdata tdata) {
      return new Stream(
          format.toString(),
          tdata.width(),
          tdata.pixels(),
          IntStream.range(0, names.size())
              .mapToObj(c -> Channel.of(names.get(c), c, tdata))
              .toList());
    }
  }

  /** A channel, with its lowest bit in {@code tdata} for each pixel of a beat. */
  public record Channel(String name, int width, List<Integer> lowestBits) {
    static Channel of(String name, int channel, Tdata tdata) {
      return new Channel(
          name,
          tdata.channelWidth(),
          IntStream.range(0, tdata.pixels()).mapToObj(p -> tdata.lowestBit(p, channel)).toList());
    }
  }

  /** A block that can be tested alone. */
  public record Block(
      String name,
      String module,
      int latency,
      long vectors,
      List<Field> inputs,
      List<Field> outputs) {
    static Block of(BlockModule block, long vectors) {
      return new Block(
          block.block().name(),
          block.module(),
          block.latency(),
          vectors,
          Field.of(block.inputs()),
          Field.of(block.outputs()));
    }
  }

  /** A part of a word. */
  public record Field(String name, String format, int lowestBit, int width) {
    static List<Field> of(List<Pin> pins) {
      return Lane.of(pins).stream()
          .map(lane -> new Field(lane.port(), lane.format(), lane.lowest(), lane.width()))
          .toList();
    }
  }
}
