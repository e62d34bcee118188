package huebit.vectors.coverage;

import huebit.fixedpoint.graph.Signal;
import huebit.model.lut.Axis;
import huebit.model.lut.Interpolation;
import huebit.model.lut.Lut3d;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The classes of a pixel in a 3-D table. */
final class TableFacets {
  /** By the largest fraction, then by whether the other two fall in the order of their axes. */
  private static final List<String> TETRAHEDRA =
      List.of(
          "tetrahedron f0 > f1 > f2",
          "tetrahedron f0 > f2 > f1",
          "tetrahedron f1 > f0 > f2",
          "tetrahedron f1 > f2 > f0",
          "tetrahedron f2 > f0 > f1",
          "tetrahedron f2 > f1 > f0");

  private static final List<String> TIES =
      List.of(
          "fractions f0 = f1 = f2",
          "fractions f1 = f2 > f0",
          "fractions f1 = f2 < f0",
          "fractions f0 = f2 > f1",
          "fractions f0 = f2 < f1",
          "fractions f0 = f1 > f2",
          "fractions f0 = f1 < f2");

  private TableFacets() {}

  static List<Facet> of(Lut3d table, StageSignals signals) {
    int stage = signals.stage();
    List<Signal> f = signals.numbered("f");
    List<Facet> facets = new ArrayList<>();
    if (table.interpolation() == Interpolation.TETRAHEDRAL) {
      facets.add(Facet.of(stage, "tetrahedra", TETRAHEDRA, codes -> tetrahedron(codes, f)));
      facets.add(Facet.of(stage, "ties", TIES, codes -> PixelClasses.tie(codes, f)));
    } else if (table.interpolation() == Interpolation.PRISM) {
      facets.add(
          Facet.of(
              stage,
              "prisms",
              List.of("prism f0 < f1", "fractions f0 = f1", "prism f0 > f1"),
              codes -> 1 + Long.signum(codes.of(f.get(0)) - codes.of(f.get(1)))));
    }
    facets.add(cells(table, signals));
    for (int axis = 0; axis < 3; axis++) {
      facets.add(edges(table.axes().get(axis), axis, signals));
    }
    return facets;
  }

  private static int tetrahedron(Facet.Codes codes, List<Signal> f) {
    long f0 = codes.of(f.get(0));
    long f1 = codes.of(f.get(1));
    long f2 = codes.of(f.get(2));
    if (f0 == f1 || f0 == f2 || f1 == f2) {
      return Facet.NONE;
    }
    if (f0 > f1 && f0 > f2) {
      return f1 > f2 ? 0 : 1;
    }
    return f1 > f2 ? (f0 > f2 ? 2 : 3) : (f0 > f1 ? 4 : 5);
  }

  private static Facet cells(Lut3d table, StageSignals signals) {
    List<Signal> cell = signals.numbered("cell");
    int rows = table.axes().get(1).nodes() - 1;
    int columns = table.axes().get(2).nodes() - 1;
    return new Facet(
        signals.stage(),
        "cells",
        (table.axes().get(0).nodes() - 1) * rows * columns,
        i -> "cell (" + i / columns / rows + ", " + i / columns % rows + ", " + i % columns + ")",
        codes ->
            (int)
                ((codes.of(cell.get(0)) * rows + codes.of(cell.get(1))) * columns
                    + codes.of(cell.get(2))));
  }

  /** The first and the last code of each cell along one axis. */
  private static Facet edges(Axis axis, int index, StageSignals signals) {
    Signal x = signals.inputs().get(index);
    List<String> names = new ArrayList<>();
    List<Long> edges = new ArrayList<>();
    for (int cell = 0; cell < axis.nodes() - 1; cell++) {
      String place = " code of cell " + cell + " on axis " + index;
      axis.codesOf(cell, x.format())
          .ifPresent(
              codes -> {
                names.add("first" + place);
                edges.add(codes.min());
                if (codes.min() < codes.max()) {
                  names.add("last" + place);
                  edges.add(codes.max());
                }
              });
    }
    long[] sorted = edges.stream().mapToLong(Long::longValue).toArray();
    return Facet.of(
        signals.stage(),
        "cell edges",
        names,
        codes -> Math.max(Facet.NONE, Arrays.binarySearch(sorted, codes.of(x))));
  }
}
