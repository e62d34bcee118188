package huebit.rtl.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cheapest set of edges that parts a source from a sink, by Edmonds and Karp's method. */
final class MinCut {
  /** The cost of an edge that must stay. */
  static final int UNBREAKABLE = Integer.MAX_VALUE / 2;

  private final List<Vertex> vertices = new ArrayList<>();
  final Vertex source = vertex();
  final Vertex sink = vertex();

  static final class Vertex {
    private final List<Edge> edges = new ArrayList<>();
    private @Nullable Edge towardSink;
    private boolean reachesSink;

    void linkTo(Vertex to, int cost) {
      Edge edge = new Edge(this, to, cost);
      edges.add(edge);
      to.edges.add(edge);
    }

    /** After {@link MinCut#solve}. Of equal cuts, the one nearest the sink is taken. */
    boolean isOnSourceSide() {
      return !reachesSink;
    }
  }

  private static final class Edge {
    final Vertex from;
    final Vertex to;
    final int capacity;
    int flow;

    Edge(Vertex from, Vertex to, int capacity) {
      this.from = from;
      this.to = to;
      this.capacity = capacity;
    }

    Vertex opposite(Vertex end) {
      return end.equals(from) ? to : from;
    }

    int roomFrom(Vertex end) {
      return end.equals(from) ? capacity - flow : flow;
    }
  }

  Vertex vertex() {
    Vertex vertex = new Vertex();
    vertices.add(vertex);
    return vertex;
  }

  void solve() {
    while (findPath()) {
      int room = UNBREAKABLE;
      for (Vertex at = source; at.towardSink != null; at = at.towardSink.opposite(at)) {
        room = Math.min(room, at.towardSink.roomFrom(at));
      }
      for (Vertex at = source; at.towardSink != null; at = at.towardSink.opposite(at)) {
        at.towardSink.flow += at.equals(at.towardSink.from) ? room : -room;
      }
    }
  }

  /** Searches back from the sink, so that a failed search marks the sink's side of the cut. */
  private boolean findPath() {
    vertices.forEach(vertex -> vertex.reachesSink = false);
    sink.reachesSink = true;
    Deque<Vertex> queue = new ArrayDeque<>(List.of(sink));
    while (!queue.isEmpty() && !source.reachesSink) {
      Vertex at = queue.remove();
      for (Edge edge : at.edges) {
        Vertex before = edge.opposite(at);
        if (!before.reachesSink && edge.roomFrom(before) > 0) {
          before.reachesSink = true;
          before.towardSink = edge;
          queue.add(before);
        }
      }
    }
    return source.reachesSink;
  }
}
