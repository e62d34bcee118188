package huebit.calibration.gamut;

import huebit.colorimetry.Lab;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The colours of the two-dimensional faces of a device's range: a box, cut by a limit on the sum.
 * The gamut's surface is among them.
 */
public final class DeviceSurface {
  private final Function<double[], Lab> model;
  private final double[] most;
  private final double limit;
  private final int steps;
  private final List<Triangle> triangles = new ArrayList<>();

  private DeviceSurface(Function<double[], Lab> model, double[] most, double limit) {
    this.model = model;
    this.most = most;
    this.limit = limit;
    this.steps = most.length == 3 ? 32 : 16;
  }

  /** For three or four channels, each from 0 to its {@code most}, adding up to {@code limit}. */
  public static List<Triangle> of(Function<double[], Lab> model, double[] most, double limit) {
    DeviceSurface surface = new DeviceSurface(model, most, limit);
    for (int u = 0; u < most.length; u++) {
      for (int v = u + 1; v < most.length; v++) {
        surface.addBoxFaces(u, v);
      }
    }
    if (Arrays.stream(most).sum() > limit) {
      for (int fixed = 0; fixed < most.length; fixed++) {
        surface.addLimitFace(fixed, 0);
        surface.addLimitFace(fixed, most[fixed]);
      }
    }
    return surface.triangles;
  }

  private void addBoxFaces(int u, int v) {
    for (int full = 0; full < 1 << most.length; full++) {
      double[] base = new double[most.length];
      for (int i = 0; i < base.length; i++) {
        base[i] = (full >> i & 1) * most[i];
      }
      double room = limit - Arrays.stream(base).sum();
      if ((full & (1 << u | 1 << v)) == 0 && room > 0) {
        addSheet(base, u, v, values -> confine(values, u, v, 0, room));
      }
    }
  }

  /** With one ink fixed and two free, the last takes up what the limit leaves. */
  private void addLimitFace(int fixed, double amount) {
    int[] rest = IntStream.range(0, most.length).filter(i -> i != fixed).toArray();
    int u = rest[0];
    int v = rest[1];
    int last = rest[2];
    double room = limit - amount;
    if (room <= 0 || room >= most[u] + most[v] + most[last]) {
      return;
    }
    double[] base = new double[most.length];
    base[fixed] = amount;
    addSheet(
        base,
        u,
        v,
        values -> {
          confine(values, u, v, room - most[last], room);
          values[last] = room - values[u] - values[v];
          return values;
        });
  }

  /** Moves two values toward a corner of their square until their sum is in range. */
  private double[] confine(double[] values, int u, int v, double least, double greatest) {
    double sum = values[u] + values[v];
    for (int i : new int[] {u, v}) {
      if (sum > greatest) {
        values[i] *= greatest / sum;
      } else if (sum < least) {
        values[i] += (most[i] - values[i]) * (least - sum) / (most[u] + most[v] - sum);
      }
    }
    return values;
  }

  private void addSheet(double[] base, int u, int v, UnaryOperator<double[]> allowed) {
    Lab[][] grid = new Lab[steps + 1][steps + 1];
    for (int i = 0; i <= steps; i++) {
      for (int j = 0; j <= steps; j++) {
        double[] values = base.clone();
        values[u] = most[u] * i / steps;
        values[v] = most[v] * j / steps;
        grid[i][j] = model.apply(allowed.apply(values));
        if (i > 0 && j > 0) {
          triangles.add(new Triangle(grid[i - 1][j - 1], grid[i - 1][j], grid[i][j]));
          triangles.add(new Triangle(grid[i - 1][j - 1], grid[i][j - 1], grid[i][j]));
        }
      }
    }
  }
}
