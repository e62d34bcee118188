package huebit.calibration.scatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** A spatial index: finds the points nearest a place, within half-spaces if need be. */
public final class KdTree {
  private static final int LEAF_SIZE = 8;

  private final double[][] points;
  private final Box root;

  /** A set of points with its tight bounds; a leaf has no halves. */
  private final class Box {
    final int[] members;
    final double[] low;
    final double[] high;
    List<Box> halves = List.of();

    Box(int[] members) {
      this.members = members;
      low = points[members[0]].clone();
      high = low.clone();
      for (int i : members) {
        for (int k = 0; k < low.length; k++) {
          low[k] = Math.min(low[k], points[i][k]);
          high[k] = Math.max(high[k], points[i][k]);
        }
      }
    }

    int longestAxis() {
      int axis = 0;
      for (int k = 1; k < low.length; k++) {
        axis = high[k] - low[k] > high[axis] - low[axis] ? k : axis;
      }
      return axis;
    }

    double length() {
      return high[longestAxis()] - low[longestAxis()];
    }

    List<Box> split() {
      int axis = longestAxis();
      int[] sorted =
          IntStream.of(members)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> points[i][axis]))
              .mapToInt(i -> i)
              .toArray();
      return List.of(
          new Box(Arrays.copyOf(sorted, sorted.length / 2)),
          new Box(Arrays.copyOfRange(sorted, sorted.length / 2, sorted.length)));
    }

    Box grown() {
      if (members.length > LEAF_SIZE) {
        halves = split().stream().map(Box::grown).toList();
      }
      return this;
    }

    double squaredDistance(double[] place) {
      double sum = 0;
      for (int k = 0; k < low.length; k++) {
        double gap = place[k] < low[k] ? low[k] - place[k] : Math.max(0, place[k] - high[k]);
        sum += gap * gap;
      }
      return sum;
    }
  }

  public KdTree(double[][] points) {
    this.points = points;
    this.root = new Box(IntStream.range(0, points.length).toArray()).grown();
  }

  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += (a[k] - b[k]) * (a[k] - b[k]);
    }
    return sum;
  }

  /** The indices of up to {@code count} points, nearest first. */
  public int[] nearest(double[] place, int count) {
    return new Search(place, count, 0, List.of()).run();
  }

  /** The nearest point inside all the half-spaces and at least {@code gap} away, or -1. */
  public int nearestWithin(double[] place, double gap, List<HalfSpace> region) {
    int[] found = new Search(place, 1, gap * gap, region).run();
    return found.length == 0 ? -1 : found[0];
  }

  /** Divides the points into at most {@code count} compact groups, by halving the longest. */
  List<int[]> clusters(int count) {
    PriorityQueue<Box> boxes =
        new PriorityQueue<>(
            Comparator.comparingDouble((Box box) -> -box.length())
                .thenComparingInt(box -> box.members[0]));
    boxes.add(root);
    while (boxes.size() < count && boxes.element().length() > 0) {
      Box longest = boxes.remove();
      boxes.addAll(longest.halves.isEmpty() ? longest.split() : longest.halves);
    }
    List<int[]> groups = new ArrayList<>();
    while (!boxes.isEmpty()) {
      groups.add(boxes.remove().members);
    }
    return groups;
  }

  private final class Search {
    private final double[] place;
    private final double squaredGap;
    private final List<HalfSpace> region;
    private final int[] found;
    private final double[] distances;
    private int size;

    Search(double[] place, int count, double squaredGap, List<HalfSpace> region) {
      this.place = place;
      this.squaredGap = squaredGap;
      this.region = region;
      found = new int[count];
      distances = new double[count];
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
    }

    int[] run() {
      visit(root, 0);
      return Arrays.copyOf(found, size);
    }

    private void visit(Box box, double distance) {
      if (distance >= farthest() || !meetsRegion(box.low, box.high)) {
        return;
      }
      if (box.halves.isEmpty()) {
        for (int i : box.members) {
          offer(i);
        }
        return;
      }
      double first = box.halves.get(0).squaredDistance(place);
      double second = box.halves.get(1).squaredDistance(place);
      int nearer = first <= second ? 0 : 1;
      visit(box.halves.get(nearer), Math.min(first, second));
      visit(box.halves.get(1 - nearer), Math.max(first, second));
    }

    private void offer(int index) {
      double distance = squaredDistance(place, points[index]);
      if (distance >= farthest()
          || distance < squaredGap
          || !meetsRegion(points[index], points[index])) {
        return;
      }
      size = Math.min(size + 1, found.length);
      int at = size - 1;
      for (; at > 0 && distances[at - 1] > distance; at--) {
        distances[at] = distances[at - 1];
        found[at] = found[at - 1];
      }
      distances[at] = distance;
      found[at] = index;
    }

    private double farthest() {
      return distances[distances.length - 1];
    }

    private boolean meetsRegion(double[] low, double[] high) {
      for (HalfSpace half : region) {
        if (!half.meets(place, low, high)) {
          return false;
        }
      }
      return true;
    }
  }
}
