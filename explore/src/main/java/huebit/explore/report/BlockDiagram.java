package huebit.explore.report;

import huebit.fixedpoint.graph.Block;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.io.html.Drawing;
import huebit.io.html.Svg;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.rtl.hdl.BlockModule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The blocks from left to right in rows of whole stages, with their wires and memories. */
final class BlockDiagram implements Drawing {
  private static final int BLOCKS_A_ROW = 7;
  private static final int MARGIN = 46;
  private static final int GAP = 40;
  private static final int WIDEST = 190;
  private static final int HEIGHT = 84;
  private static final int LANE = 15;
  private static final int LINE = 15;
  private static final int HEADING = 28;
  private static final int LISTED = 12;

  /** Signals between two places in a row; -1 is the row's input. */
  private record Wire(int from, int to, List<Signal> signals) {
    int span() {
      return to - from;
    }
  }

  private final Design design;
  private final Graph graph;
  private final List<BlockModule> modules;

  BlockDiagram(Design design, List<BlockModule> modules) {
    this.design = design;
    this.graph = design.circuit().graph();
    this.modules = modules;
  }

  @Override
  public String title() {
    return "Block diagram";
  }

  @Override
  public Svg draw() {
    List<Row> rows = new ArrayList<>();
    List<Block> blocks = new ArrayList<>();
    int top = 0;
    for (int s = 0; s < design.stageKinds().size(); s++) {
      int stage = s;
      List<Block> more = graph.blocks().stream().filter(block -> block.stage() == stage).toList();
      if (!blocks.isEmpty() && blocks.size() + more.size() > BLOCKS_A_ROW + 2) {
        rows.add(new Row(List.copyOf(blocks), top));
        top += rows.get(rows.size() - 1).height + LINE;
        blocks.clear();
      }
      blocks.addAll(more);
    }
    rows.add(new Row(blocks, top));
    Svg svg = new Svg(Svg.FULL, top + rows.get(rows.size() - 1).height);
    rows.forEach(row -> row.draw(svg));
    return svg;
  }

  private static int bits(List<Signal> signals) {
    return signals.stream().mapToInt(Signal::width).sum();
  }

  private static String listed(List<Signal> signals) {
    return signals.stream().limit(LISTED).map(Signal::toString).collect(Collectors.joining("\n"))
        + (signals.size() > LISTED ? "\nand " + (signals.size() - LISTED) + " more" : "");
  }

  /** The memories that a block reads, a table's eight banks as one. */
  private List<String> memories(Block block) {
    List<String> lines = new ArrayList<>();
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (Signal signal : graph.signalsOf(block)) {
      if (signal.op() instanceof Op.Read read) {
        groups
            .computeIfAbsent(read.memory().replaceFirst("\\d$", ""), stem -> new ArrayList<>())
            .add(read.memory());
      }
    }
    groups.forEach(
        (stem, reads) -> {
          List<String> names = reads.stream().distinct().sorted().toList();
          String name = names.size() == 1 ? names.get(0) : stem + "0-" + (names.size() - 1);
          int depth = names.stream().mapToInt(one -> graph.memory(one).depth()).sum();
          lines.add(name.substring(block.prefix().length()));
          lines.add(Datasheet.count(depth) + " × " + graph.memory(names.get(0)).width() + " bits");
        });
    return lines;
  }

  private final class Row {
    final List<Block> blocks;
    final List<Wire> wires = new ArrayList<>();

    /** For each wire that passes over a block, how far above the blocks it runs. */
    final Map<Wire, Integer> lanes = new LinkedHashMap<>();

    final int top;
    final int height;
    final double width;
    final double pitch;
    final double y;

    Row(List<Block> blocks, int top) {
      this.blocks = blocks;
      this.top = top;
      int n = blocks.size();
      double room = Svg.FULL - 2.0 * MARGIN;
      width = Math.min(WIDEST, (room - (n > BLOCKS_A_ROW ? GAP * 0.75 : GAP) * (n - 1)) / n);
      pitch = (room + Math.max(GAP, (room - n * width) / (n + 1))) / n;
      connect();
      y = top + HEADING + LANE * (lanes.values().stream().max(Integer::compare).orElse(0) + 0.5);
      int lines = blocks.stream().mapToInt(block -> memories(block).size()).max().orElse(0);
      height = (int) (y - top) + HEIGHT + (lines == 0 ? 14 : 40 + LINE * lines);
    }

    void connect() {
      for (int to = 0; to < blocks.size(); to++) {
        Map<Integer, List<Signal>> sources =
            graph.inputsOf(blocks.get(to)).stream()
                .collect(
                    Collectors.groupingBy(
                        signal -> blocks.indexOf(signal.block()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (Map.Entry<Integer, List<Signal>> source : sources.entrySet()) {
          wires.add(new Wire(source.getKey(), to, source.getValue()));
        }
      }
      int last = blocks.size() - 1;
      wires.add(new Wire(last, last + 1, graph.outputsOf(blocks.get(last))));
      wires.sort(Comparator.comparingInt(Wire::span).thenComparingInt(Wire::from));
      for (Wire wire : wires) {
        if (wire.span() > 1) {
          int below =
              lanes.entrySet().stream()
                  .filter(
                      other ->
                          other.getKey().from() < wire.to() && other.getKey().to() > wire.from())
                  .mapToInt(Map.Entry::getValue)
                  .max()
                  .orElse(0);
          lanes.put(wire, below + 1);
        }
      }
    }

    double left(int place) {
      double centre = Svg.FULL / 2.0 + (place - (blocks.size() - 1) / 2.0) * step();
      return place < 0 ? -width : place == blocks.size() ? Svg.FULL : centre - width / 2;
    }

    double step() {
      return blocks.size() == 1
          ? 0
          : Math.min(pitch, (Svg.FULL - 2.0 * MARGIN - width) / (blocks.size() - 1));
    }

    void draw(Svg svg) {
      for (int first = 0, last; first < blocks.size(); first = last + 1) {
        int stage = blocks.get(first).stage();
        last = first + (int) blocks.stream().filter(block -> block.stage() == stage).count() - 1;
        svg.box("band", left(first) - 9, top, left(last) - left(first) + width + 18, height, "");
        svg.text(
            "label strong",
            left(first),
            top + 18,
            (stage + 1) + "  " + design.stageKinds().get(stage));
      }
      wires.forEach(wire -> draw(svg, wire));
      for (int place = 0; place < blocks.size(); place++) {
        draw(svg, blocks.get(place), left(place));
      }
    }

    void draw(Svg svg, Wire wire) {
      String bits = Integer.toString(bits(wire.signals()));
      double middle = y + HEIGHT / 2.0;
      svg.group(bits + " bits\n" + listed(wire.signals()));
      if (wire.span() == 1) {
        double from = left(wire.from()) + width;
        double to = left(wire.to());
        path(svg, "M" + point(from, middle) + "H" + Svg.number(to - 4));
        svg.shape("path", "", "class", "arrow", "d", "M" + point(to, middle) + "l-7 -4v8z");
        svg.text("tick middle", (from + to) / 2 - 1, middle - 7, bits);
      } else {
        int lane = lanes.getOrDefault(wire, 0);
        double inset = Math.min(width / 2 - 4, 2 + 10 * lane);
        double from = wire.from() < 0 ? 12 : left(wire.from()) + width - inset;
        double to = left(wire.to()) + inset;
        double level = y - LANE * lane;
        path(
            svg,
            "M"
                + point(from, wire.from() < 0 ? middle : y)
                + "V"
                + Svg.number(level)
                + "H"
                + Svg.number(to)
                + "V"
                + Svg.number(y - 4));
        svg.shape("path", "", "class", "arrow", "d", "M" + point(to, y) + "l-4 -7h8z");
        svg.text("tick banded middle", (from + to) / 2, level + 4, bits);
      }
      svg.end();
    }

    void draw(Svg svg, Block block, double x) {
      double centre = x + width / 2;
      int widest = graph.signalsOf(block).stream().mapToInt(Signal::width).max().orElse(0);
      int latency =
          modules.stream()
              .filter(module -> module.block().equals(block))
              .mapToInt(BlockModule::latency)
              .sum();
      svg.group(block.name() + "\n" + block.purpose() + "\n" + listed(graph.outputsOf(block)));
      svg.box("block", x, y, width, HEIGHT, "").end();
      String name = block.name().substring(block.prefix().length()).replace('_', ' ');
      int split = name.lastIndexOf(' ');
      if (split < 0) {
        svg.text("strong middle", centre, y + 28, name);
      } else {
        svg.text("strong middle", centre, y + 21, name.substring(0, split));
        svg.text("strong middle", centre, y + 36, name.substring(split + 1));
      }
      svg.text(
          "tick middle", centre, y + 57, latency == 0 ? "no clock" : Words.count(latency, "clock"));
      svg.text("tick middle", centre, y + 72, "up to " + widest + " bits");
      List<String> lines = memories(block);
      if (!lines.isEmpty()) {
        double below = y + HEIGHT + 20;
        path(svg, "M" + point(centre, below) + "V" + Svg.number(y + HEIGHT + 4));
        svg.shape("path", "", "class", "arrow", "d", "M" + point(centre, y + HEIGHT) + "l-4 7h8z");
        svg.box("memory", x - 4, below, width + 8, 10 + LINE * lines.size(), "");
        for (int i = 0; i < lines.size(); i++) {
          svg.text(
              i % 2 == 0 ? "small middle" : "tick middle",
              centre,
              below + 1 + LINE * (i + 1),
              lines.get(i));
        }
      }
    }

    /** A wire, over a wide unseen copy that is easy to point at. */
    void path(Svg svg, String course) {
      svg.shape("path", "", "class", "reach", "d", course)
          .shape("path", "", "class", "wire", "d", course);
    }

    String point(double px, double py) {
      return Svg.number(px) + " " + Svg.number(py);
    }
  }
}
