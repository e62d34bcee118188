package huebit.explore.search;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.fault.WrapProof;
import huebit.model.Design;
import huebit.model.circuit.Link;
import huebit.model.curve.Curve;
import huebit.model.lut.Axis;
import huebit.model.lut.Lut3d;
import huebit.model.stage.Pixel;
import huebit.model.stage.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * How far a variant's model can lie from the original design's reference. It is the variant's own
 * derived bound, plus what separates the two references: other table nodes, another interpolation,
 * or a narrower range between stages.
 */
public final class DerivedBound {
  private final List<Link> original;
  private final Map<List<Object>, double[]> gaps = new ConcurrentHashMap<>();

  /** A search changes a few keys at a time, so most stages have been met before. */
  private final Map<List<Object>, double[]> stages = new ConcurrentHashMap<>();

  public DerivedBound(Design original) {
    this.original = original.circuit().chain().links();
  }

  /** For each output channel, in codes. Where something may wrap, it is the whole range. */
  public double[] of(Design variant) {
    if (!WrapProof.neverWraps(variant.circuit().flatGraph())) {
      double[] whole = new double[variant.outputNames().size()];
      Arrays.fill(whole, (double) (variant.output().maxCode() - variant.output().minCode()));
      return whole;
    }
    double[] error = new double[Pixel.CHANNELS];
    for (int i = 0; i < original.size(); i++) {
      Link link = variant.circuit().chain().links().get(i);
      List<Object> key =
          List.of(
              i,
              link.settings(),
              link.stage().input(),
              grid(link.stage()),
              Arrays.stream(error).boxed().toList());
      double[] known = stages.get(key);
      error = known == null ? after(i, link.stage(), error) : known;
      stages.put(key, error);
    }
    return error.clone();
  }

  private double[] after(int index, Stage stage, double[] inputError) {
    Stage before = original.get(index).stage();
    double[] own =
        stage instanceof Lut3d lut
            ? table(index, (Lut3d) before, lut, inputError)
            : Link.errorBound(stage, inputError);
    double clipped = rangeGap(index, stage.output());
    return Arrays.stream(own).map(e -> Math.max(e, clipped)).toArray();
  }

  private static List<String> grid(Stage stage) {
    return stage instanceof Lut3d lut
        ? lut.axes().stream().map(axis -> Arrays.toString(axis.codes())).toList()
        : List.of();
  }

  private double[] table(int stage, Lut3d before, Lut3d after, double[] inputError) {
    double scale = (double) after.input().maxCode() / (double) before.input().maxCode();
    if (hasSameValues(before, after)) {
      // Moving nodes warps the input by no more than the largest move.
      double[] error = new double[Pixel.CHANNELS];
      Arrays.setAll(
          error,
          axis ->
              inputError[axis]
                  + largestMove(before.axes().get(axis), after.axes().get(axis), scale));
      return Link.errorBound(after, error);
    }
    List<Object> shape = List.of(stage, after.interpolation(), grid(after));
    double[] gap = gaps.computeIfAbsent(shape, unseen -> TableGap.between(before, after, scale));
    double[] own = Link.errorBound(after, inputError);
    Arrays.setAll(
        own, channel -> own[channel] + Math.scalb(gap[channel], after.output().fractionBits()));
    return own;
  }

  private static boolean hasSameValues(Lut3d before, Lut3d after) {
    int channels = before.values().names().size();
    return before.interpolation() == after.interpolation()
        && before.entries().nodes().equals(after.entries().nodes())
        && IntStream.range(0, before.entries().flat().depth() * channels)
            .allMatch(
                i ->
                    before.values().value(i / channels, i % channels)
                        == after.values().value(i / channels, i % channels));
  }

  private static double largestMove(Axis before, Axis after, double scale) {
    return IntStream.range(0, before.nodes())
        .mapToDouble(node -> Math.abs(before.code(node) * scale - after.code(node)))
        .max()
        .orElseThrow();
  }

  /**
   * With other fraction bits the largest value differs, and so does where each reference clamps.
   * That does not show behind a rising curve that is level between the two.
   */
  private double rangeGap(int index, Format after) {
    Format before = original.get(index).stage().output();
    double top = (double) before.maxCode();
    double otherTop =
        Math.scalb((double) after.maxCode(), before.fractionBits() - after.fractionBits());
    if (before.fractionBits() == 0 || top == otherTop) {
      return 0;
    }
    boolean level =
        original.get(index + 1).stage() instanceof Curve curve
            && Arrays.equals(
                curve.reference().apply(new double[] {top, top, top}),
                curve.reference().apply(new double[] {otherTop, otherTop, otherTop}));
    return level
        ? 0
        : Math.scalb(Math.abs(top - otherTop), after.fractionBits() - before.fractionBits());
  }
}
