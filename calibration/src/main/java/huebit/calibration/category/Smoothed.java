package huebit.calibration.category;

import huebit.colorimetry.Lab;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** A mapping with its jumps spread out: its shifts at lattice nodes, blended by a B-spline. */
final class Smoothed implements UnaryOperator<Lab> {
  private static final List<Lab> EXTENT = List.of(new Lab(-20, -200, -200), new Lab(120, 200, 200));

  private final Lattice lattice;
  private final UnaryOperator<Lab> domain;
  private final UnaryOperator<Lab> rough;
  private final Map<Integer, Lab> shifts = new ConcurrentHashMap<>();

  /** A node is shifted as {@code rough} shifts the colour that {@code domain} puts in its place. */
  Smoothed(double spacing, UnaryOperator<Lab> domain, UnaryOperator<Lab> rough) {
    this.lattice = Lattice.around(EXTENT, 0, spacing);
    this.domain = domain;
    this.rough = rough;
  }

  @Override
  public Lab apply(Lab x) {
    double[] y = x.toArray();
    lattice.around(
        x,
        (node, weight, l, a, b) -> {
          Lab shift = shifts.computeIfAbsent(node, this::shiftAt);
          y[0] += weight * shift.l();
          y[1] += weight * shift.a();
          y[2] += weight * shift.b();
        });
    return Lab.of(y);
  }

  private Lab shiftAt(int node) {
    Lab x = domain.apply(lattice.colorOf(node));
    Lab y = rough.apply(x);
    return new Lab(y.l() - x.l(), y.a() - x.a(), y.b() - x.b());
  }
}
