package huebit.vectors.stimulus;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.fault.Pixels;
import huebit.model.lut.Axis;
import huebit.model.lut.Lut3d;
import huebit.model.sixhue.SixHue;
import huebit.model.stage.Stage;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The cases that an engineer would write by hand for one stage, as codes at its input. */
final class DirectedCases {
  private static final List<List<Integer>> ORDERS =
      List.of(
          List.of(0, 1, 2),
          List.of(0, 2, 1),
          List.of(1, 0, 2),
          List.of(1, 2, 0),
          List.of(2, 0, 1),
          List.of(2, 1, 0));

  private final Pixels cases = new Pixels();
  private final int min;
  private final int max;

  private DirectedCases(Format input) {
    min = (int) input.minCode();
    max = (int) input.maxCode();
  }

  /** Black, white, then the other corners of the input cube. */
  static Pixels corners(Format input) {
    DirectedCases corners = new DirectedCases(input);
    corners.addTies(corners.min, corners.max);
    return corners.cases.distinct();
  }

  static Pixels of(Stage stage) {
    DirectedCases directed = new DirectedCases(stage.input());
    directed.addCommon(stage.input());
    if (stage instanceof SixHue sixHue) {
      directed.addSectors();
      sixHue.coefficients().regions().forEach(region -> directed.addPeaks(sixHue, region));
    } else if (stage instanceof Lut3d table) {
      directed.addNodeEdges(table.axes());
      directed.addCellInsides(table.axes());
    }
    return directed.cases.distinct();
  }

  /** The corners, and greys at the ends, around zero, full scale and each power of two. */
  private void addCommon(Format input) {
    addTies(min, max);
    for (long level : List.of((long) min, 0L, input.fullScale(), (long) max)) {
      for (long grey = level - 1; grey <= level + 1; grey++) {
        add(grey, grey, grey);
      }
    }
    for (int power = 2; power < max; power *= 2) {
      add(power - 1, power - 1, power - 1);
      add(power, power, power);
    }
  }

  /** Each sector's middle, its two edges, one code inside each, and the least colour it holds. */
  private void addSectors() {
    int half = max / 2;
    addTies(max / 4, max - max / 4);
    addTies(half, half + 1);
    addOrders(max, half, 0);
    addOrders(max, 1, 0);
    addOrders(max, max - 1, 0);
    addOrders(half + 1, half, half - 1);
  }

  /** Where ap T1 = aq T2, at the least and the greatest height, and one code either side. */
  private void addPeaks(SixHue stage, SixHue.Region region) {
    int common = ArithmeticUtils.gcd(region.aq(), region.ap());
    int t1 = region.aq() / common;
    int t2 = region.ap() / common;
    boolean inverted = (stage.space() == SixHue.Space.CMY) != stage.complementInput();
    for (int scale : List.of(1, Math.max(1, max / (t1 + t2)))) {
      for (int off = -1; off <= 1; off++) {
        int low = Math.max(0, (max - scale * (t1 + t2)) / 2);
        int mid = low + scale * t2 + off;
        int[] rgb = {mid, mid, mid};
        rgb[region.sector().primary().channel()] = low + scale * (t1 + t2);
        rgb[region.sector().secondary().channel()] = low;
        if (inverted) {
          add(max - rgb[0], max - rgb[1], max - rgb[2]);
        } else {
          add(rgb[0], rgb[1], rgb[2]);
        }
      }
    }
  }

  /** Every node of every axis and one code either side, along the diagonal and one axis alone. */
  private void addNodeEdges(List<Axis> axes) {
    int most = axes.stream().mapToInt(Axis::nodes).max().orElseThrow();
    for (int node = 0; node < most; node++) {
      long[] on = new long[3];
      for (int axis = 0; axis < 3; axis++) {
        on[axis] = (long) Math.ceil(axes.get(axis).code(node % axes.get(axis).nodes()));
      }
      for (int off = -1; off <= 1; off++) {
        add(on[0] + off, on[1] + off, on[2] + off);
        add(on[0] + off, on[1], on[2]);
        add(on[0], on[1] + off, on[2]);
        add(on[0], on[1], on[2] + off);
      }
    }
  }

  /** All six tetrahedra and their ties, in the first, a middle and the last cell. */
  private void addCellInsides(List<Axis> axes) {
    for (int place = 0; place <= 2; place++) {
      for (int quarters = 0; quarters < 27; quarters++) {
        long[] codes = new long[3];
        for (int axis = 0, rest = quarters; axis < 3; axis++, rest /= 3) {
          Axis along = axes.get(axis);
          int cell = (along.nodes() - 2) * place / 2;
          double width = along.code(cell + 1) - along.code(cell);
          codes[axis] = Math.round(along.code(cell) + width * (1 + rest % 3) / 4);
        }
        add(codes[0], codes[1], codes[2]);
      }
    }
  }

  /** Every pixel made of two levels. */
  private void addTies(int low, int high) {
    add(low, low, low);
    add(high, high, high);
    addOrders(high, low, low);
    addOrders(high, high, low);
  }

  private void addOrders(int... levels) {
    ORDERS.forEach(order -> add(levels[order.get(0)], levels[order.get(1)], levels[order.get(2)]));
  }

  private void add(long c0, long c1, long c2) {
    cases.add(clamp(c0), clamp(c1), clamp(c2));
  }

  private int clamp(long code) {
    return (int) Math.max(min, Math.min(max, code));
  }
}
