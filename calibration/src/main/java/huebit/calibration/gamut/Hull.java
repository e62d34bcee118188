package huebit.calibration.gamut;

import huebit.colorimetry.Lab;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The convex hull of colours, by Quickhull. Naming data often lie on a lattice, full of coplanar
 * points, so sides are decided exactly, in whole thousandths.
 */
public final class Hull {
  /** Up to here a volume in thousandths fits a long. */
  public static final int MAX_COORDINATE = 400;

  private record Point(long x, long y, long z) {
    static Point of(Lab lab) {
      return new Point(
          Math.round(1000 * lab.l()), Math.round(1000 * lab.a()), Math.round(1000 * lab.b()));
    }

    Point minus(Point o) {
      return new Point(x - o.x, y - o.y, z - o.z);
    }

    Point cross(Point o) {
      return new Point(y * o.z - z * o.y, z * o.x - x * o.z, x * o.y - y * o.x);
    }

    long size() {
      return Math.abs(x) + Math.abs(y) + Math.abs(z);
    }
  }

  private record Edge(int from, int to) {}

  private final class Face {
    final List<Edge> edges;
    final Point origin;
    final Point normal;
    final List<Integer> outside = new ArrayList<>();

    Face(int p, int q, int r) {
      edges = List.of(new Edge(p, q), new Edge(q, r), new Edge(r, p));
      origin = points.get(p);
      normal = points.get(q).minus(origin).cross(points.get(r).minus(origin));
    }

    long height(int point) {
      Point d = points.get(point).minus(origin);
      return d.x * normal.x + d.y * normal.y + d.z * normal.z;
    }
  }

  private final List<Point> points;
  private final Set<Face> faces = new LinkedHashSet<>();
  private final Map<Edge, Face> owners = new HashMap<>();
  private final Deque<Face> pending = new ArrayDeque<>();

  private Hull(List<Lab> colors) {
    points = colors.stream().map(Point::of).toList();
  }

  /** The hull's triangles; none if the colours lie in one plane. */
  public static List<Triangle> of(List<Lab> colors) {
    Hull hull = new Hull(colors);
    hull.start();
    while (!hull.pending.isEmpty()) {
      Face face = hull.pending.remove();
      if (hull.faces.contains(face) && !face.outside.isEmpty()) {
        hull.grow(face);
      }
    }
    return hull.faces.stream()
        .map(face -> face.edges.stream().map(edge -> colors.get(edge.from)).toList())
        .map(corners -> new Triangle(corners.get(0), corners.get(1), corners.get(2)))
        .toList();
  }

  private void start() {
    List<Integer> all = IntStream.range(0, points.size()).boxed().toList();
    Point first = points.get(0);
    int q = Collections.max(all, Comparator.comparingLong(i -> points.get(i).minus(first).size()));
    int r = Collections.max(all, Comparator.comparingLong(i -> new Face(0, q, i).normal.size()));
    Face base = new Face(0, q, r);
    int apex = Collections.max(all, Comparator.comparingLong(i -> Math.abs(base.height(i))));
    if (base.height(apex) != 0) {
      int u = base.height(apex) < 0 ? q : r;
      int v = q + r - u;
      add(
          List.of(
              new Face(0, u, v), new Face(u, 0, apex), new Face(v, u, apex), new Face(0, v, apex)),
          all);
    }
  }

  /** Replaces every face that the furthest outside point sees by a cone to that point. */
  private void grow(Face seed) {
    int apex = Collections.max(seed.outside, Comparator.comparingLong(seed::height));
    List<Face> cone = new ArrayList<>();
    List<Integer> orphans = new ArrayList<>();
    List<Face> seen = new ArrayList<>(List.of(seed));
    faces.remove(seed);
    for (int i = 0; i < seen.size(); i++) {
      orphans.addAll(seen.get(i).outside);
      for (Edge edge : seen.get(i).edges) {
        Face neighbour = Objects.requireNonNull(owners.get(new Edge(edge.to, edge.from)));
        if (neighbour.height(apex) <= 0) {
          cone.add(new Face(edge.from, edge.to, apex));
        } else if (faces.remove(neighbour)) {
          seen.add(neighbour);
        }
      }
    }
    seen.forEach(face -> face.edges.forEach(owners::remove));
    add(cone, orphans);
  }

  private void add(List<Face> added, List<Integer> candidates) {
    for (int point : candidates) {
      added.stream()
          .filter(face -> face.height(point) > 0)
          .findFirst()
          .ifPresent(face -> face.outside.add(point));
    }
    added.forEach(face -> face.edges.forEach(edge -> owners.put(edge, face)));
    faces.addAll(added);
    pending.addAll(added);
  }
}
