package huebit.model.lut;

import huebit.fixedpoint.graph.Arithmetic;
import huebit.fixedpoint.graph.Cell;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Signal;
import huebit.model.lut.Locator.Position;
import huebit.model.stage.Pixel;
import java.util.List;
import java.util.stream.IntStream;

/** The table stage's blocks. */
final class Lut3dGraph {
  private final Lut3d stage;
  private final GraphBuilder graph;

  Lut3dGraph(Lut3d stage, GraphBuilder graph) {
    this.stage = stage;
    this.graph = graph;
  }

  Pixel build(Pixel in) {
    graph.block("cell_locator", "Finds each channel's cell and its fraction of the way across.");
    List<Position> positions =
        IntStream.range(0, Pixel.CHANNELS)
            .mapToObj(axis -> new Locator(stage, axis).locate(graph, in.get(axis)))
            .toList();
    Pixel low = Pixel.of(axis -> positions.get(axis).cell());
    Pixel f = Pixel.of(axis -> positions.get(axis).fraction());
    Pixel total =
        switch (stage.interpolation()) {
          case TETRAHEDRAL -> tetrahedral(low, aligned(f, 3));
          case TRILINEAR -> trilinear(low, f);
          case PRISM -> prism(low, aligned(f, 2));
        };
    return total.numbered("total").map(stage.resize()::apply).numbered("out");
  }

  /**
   * The first fractions, which are sorted, at one binary point: a sliced axis may have fewer bits.
   */
  private static Pixel aligned(Pixel f, int sorted) {
    int bits =
        IntStream.range(0, sorted)
            .map(axis -> f.get(axis).format().fractionBits())
            .max()
            .orElseThrow();
    return Pixel.of(axis -> axis < sorted ? f.get(axis).extendedTo(bits) : f.get(axis));
  }

  private Pixel tetrahedral(Pixel low, Pixel f) {
    graph.block("path_selector", "Sorts the fractions, which picks one of six tetrahedra.");
    Signal f0OverF1 = f.get(1).isAtMost(f.get(0)).named("f0_over_f1");
    Signal f0OverF2 = f.get(2).isAtMost(f.get(0)).named("f0_over_f2");
    Signal f1OverF2 = f.get(2).isAtMost(f.get(1)).named("f1_over_f2");
    Signal f1OverF0 = f0OverF1.not();
    Signal f2OverF0 = f0OverF2.not();
    Signal f2OverF1 = f1OverF2.not();
    // An axis is stepped first if it beats both others, and by the second step if it beats either.
    Pixel first =
        new Pixel(List.of(f0OverF1.and(f0OverF2), f1OverF0.and(f1OverF2), f2OverF0.and(f2OverF1)))
            .numbered("first");
    Pixel second =
        new Pixel(List.of(f0OverF1.or(f0OverF2), f1OverF0.or(f1OverF2), f2OverF0.or(f2OverF1)))
            .numbered("second");
    Signal larger = f.get(0).max(f.get(1));
    Signal smaller = f.get(0).min(f.get(1));
    List<Signal> sorted =
        List.of(
            larger.max(f.get(2)).named("f_max"),
            smaller.max(larger.min(f.get(2))).named("f_mid"),
            smaller.min(f.get(2)).named("f_min"));

    Cell cell = fetch(low);
    List<Pixel> path =
        List.of(
            corner(cell, "corner0", bit(0), bit(0), bit(0)),
            new Pixel(cell.corner("corner1", first.channels())),
            new Pixel(cell.corner("corner2", second.channels())),
            corner(cell, "corner3", bit(1), bit(1), bit(1)));
    openInterpolator();
    return walk(path, sorted);
  }

  private Pixel trilinear(Pixel low, Pixel f) {
    Cell cell = fetch(low);
    List<Pixel> corners =
        IntStream.range(0, 8)
            .mapToObj(i -> corner(cell, "corner" + i, bit(i >> 2), bit(i >> 1 & 1), bit(i & 1)))
            .toList();
    openInterpolator();
    List<Pixel> edges = halve(corners, f.get(2), "edge");
    return walk(halve(edges, f.get(1), "face"), List.of(f.get(0)));
  }

  private Pixel prism(Pixel low, Pixel f) {
    graph.block("path_selector", "Sorts the first two fractions, which picks one of two prisms.");
    Signal first0 = f.get(1).isAtMost(f.get(0)).named("f0_over_f1");
    Signal first1 = first0.not().named("f1_over_f0");
    List<Signal> sorted =
        List.of(f.get(0).max(f.get(1)).named("f_max"), f.get(0).min(f.get(1)).named("f_min"));

    Cell cell = fetch(low);
    List<List<Pixel>> paths =
        IntStream.range(0, 2)
            .mapToObj(
                face ->
                    List.of(
                        corner(cell, "corner" + 3 * face, bit(0), bit(0), bit(face)),
                        corner(cell, "corner" + (3 * face + 1), first0, first1, bit(face)),
                        corner(cell, "corner" + (3 * face + 2), bit(1), bit(1), bit(face))))
            .toList();
    openInterpolator();
    List<Pixel> faces =
        IntStream.range(0, 2)
            .mapToObj(face -> inner(walk(paths.get(face), sorted), "face", face))
            .toList();
    return walk(faces, List.of(f.get(2)));
  }

  private Cell fetch(Pixel low) {
    graph.block("corner_fetch", "Reads the cell from the table and routes its corners.");
    return Cell.of(graph, stage.entries(), low.channels());
  }

  private void openInterpolator() {
    graph.block(
        "interpolator", "Blends the corners by the fractions and rounds to the output format.");
  }

  /** One linear step between each pair of neighbours. */
  private List<Pixel> halve(List<Pixel> points, Signal fraction, String name) {
    return IntStream.range(0, points.size() / 2)
        .mapToObj(i -> inner(walk(points.subList(2 * i, 2 * i + 2), List.of(fraction)), name, i))
        .toList();
  }

  private Pixel inner(Pixel step, String name, int number) {
    return step.map(stage.lerp()::apply).numbered(name + number + "_ch");
  }

  private static Pixel walk(List<Pixel> points, List<Signal> fractions) {
    return Pixel.of(
        points.get(0).size(),
        channel ->
            Arithmetic.walk(points.stream().map(point -> point.get(channel)).toList(), fractions));
  }

  private static Pixel corner(Cell cell, String name, Signal... offsets) {
    return new Pixel(cell.corner(name, List.of(offsets)));
  }

  private Signal bit(int value) {
    return graph.constant(value);
  }
}
