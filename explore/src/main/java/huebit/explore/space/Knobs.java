package huebit.explore.space;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Rounding;
import huebit.io.text.Words;
import huebit.model.circuit.Link;
import huebit.model.curve.Curve;
import huebit.model.lut.Axis;
import huebit.model.lut.Interpolation;
import huebit.model.lut.Lut3d;
import huebit.model.matrix.Matrix;
import huebit.model.sixhue.Coefficients.Group;
import huebit.model.sixhue.SixHue;
import huebit.model.stage.Coefficient;
import huebit.model.stage.Resize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What a search may change in each kind of stage, and how far. */
final class Knobs {
  /** Past this many bits below an output code, more precision changes nothing that matters. */
  private static final int SPARE_BITS = 8;

  private static final List<Long> NODE_COUNTS =
      List.of(2L, 3L, 5L, 7L, 9L, 13L, 17L, 25L, 33L, 49L, 65L, 97L);

  private final List<Link> links;
  private final int stage;
  private final Link link;
  private final List<Knob> knobs = new ArrayList<>();

  private Knobs(List<Link> links, int stage) {
    this.links = links;
    this.stage = stage;
    this.link = links.get(stage);
  }

  static List<Knob> of(List<Link> links) {
    List<Knob> all = new ArrayList<>();
    for (int stage = 0; stage < links.size(); stage++) {
      all.addAll(new Knobs(links, stage).list());
    }
    return all;
  }

  static String name(int stages, int stage, String key) {
    return stages == 1 ? key : "s" + (stage + 1) + "." + key;
  }

  private List<Knob> list() {
    if (link.stage() instanceof SixHue hue) {
      sixHue(hue);
    } else if (link.stage() instanceof Matrix matrix) {
      coefficients("coefficient", matrix.coefficients());
      point("product", link.stage().output().fractionBits() + SPARE_BITS);
    } else if (link.stage() instanceof Curve) {
      knots();
    } else if (link.stage() instanceof Lut3d lut) {
      lut(lut);
    }
    if (link.settings().containsKey("rounding")) {
      choice("rounding", Rounding.values());
    }
    if (outputIsFree()) {
      Format output = link.stage().output();
      int fixedBits = output.fractionBits() > 0 ? output.width() - output.fractionBits() : 0;
      long own = (long) output.width() - fixedBits;
      ordered(
          "output",
          range(Math.min(4, own), Math.min(own + SPARE_BITS, Resize.MAX_WIDTH - fixedBits)),
          own);
    }
    return knobs;
  }

  private void sixHue(SixHue hue) {
    for (Group group : Group.values()) {
      if (!hue.coefficients().group(group).isEmpty()) {
        coefficients(group.formatKey(), hue.coefficients().group(group));
      }
    }
    point("product", SPARE_BITS);
    point("sum", 3);
  }

  private void coefficients(String key, List<Coefficient> numbers) {
    long own = numbers.get(0).format().fractionBits();
    long enough =
        Math.max(link.stage().input().width(), link.stage().output().width()) + SPARE_BITS + 2L;
    // Once every number is stored exactly, more bits only cost.
    long exact =
        LongStream.range(0, enough)
            .filter(
                bits -> numbers.stream().allMatch(k -> Math.scalb(k.ideal(), (int) bits) % 1 == 0))
            .findFirst()
            .orElse(Math.max(own, enough));
    ordered(key, range(0, exact), own);
  }

  private void knots() {
    int bits = link.stage().input().width();
    if (bits > 4) {
      Stream<Object> counts =
          LongStream.rangeClosed(2, Math.min(bits - 1, 12)).mapToObj(k -> 1L << k);
      ordered(
          "knots",
          Stream.concat(counts, Stream.of(Knob.NO_KNOTS)).toList(),
          link.settings().getOrDefault("knots", Knob.NO_KNOTS));
    }
  }

  private void lut(Lut3d lut) {
    int outputBits = lut.output().fractionBits();
    long entryBits = lut.entry().fractionBits();
    ordered("entry", range(0, Math.max(entryBits, outputBits + 6L)), entryBits);
    ordered(
        "fraction_bits",
        range(0, Math.max(lut.fractionBits(), lut.output().width() + 6L)),
        (long) lut.fractionBits());
    choice("fraction_rounding", Rounding.values());
    choice("interpolation", Interpolation.values());
    point("lerp", outputBits + 6);
    long nodes = lut.axes().stream().mapToLong(Axis::nodes).max().orElseThrow();
    ordered(
        "nodes",
        Stream.<Object>concat(NODE_COUNTS.stream().filter(n -> n < nodes), Stream.of(nodes))
            .toList(),
        nodes);
    if (lut.axes().stream().allMatch(Axis::isEven)) {
      add("span", words(Axis.Span.values()), false, Words.of(TableVariant.spanOf(lut)));
    }
  }

  /**
   * Whether the output's width can change without changing what the design means. More fraction
   * bits keep every value. An integer format's full scale moves with its width, which a curve or a
   * table reads right but a matrix does not.
   */
  private boolean outputIsFree() {
    int next = stage + 1;
    while (next < links.size() && links.get(next).stage() instanceof SixHue) {
      next++;
    }
    if (next == links.size() || link.stage() instanceof SixHue) {
      return false;
    }
    Link reader = links.get(next);
    if (link.stage().output().fractionBits() > 0) {
      return isFormula(reader) || reader.stage() instanceof Matrix;
    }
    return !link.stage().output().signed()
        && isFormula(link)
        && (isFormula(reader) || reader.stage() instanceof Lut3d);
  }

  /** A curve from a file is tied to the codes that the file lists. */
  private static boolean isFormula(Link link) {
    return link.stage() instanceof Curve && link.typed().get("table").isEmpty();
  }

  private void point(String key, int mostBits) {
    Object own = link.settings().getOrDefault(key + ".frac", Knob.EXACT);
    ordered(
        key + ".frac",
        Stream.concat(range(0, mostBits).stream(), Stream.of(Knob.EXACT)).toList(),
        own);
    choice(key + ".rounding", Rounding.values());
  }

  private void choice(String key, Enum<?>[] constants) {
    add(
        key,
        words(constants),
        false,
        link.settings().getOrDefault(key, Words.of(Rounding.HALF_UP)));
  }

  private void ordered(String key, List<Object> values, Object own) {
    add(key, values, true, own);
  }

  private void add(String key, List<Object> values, boolean ordered, Object own) {
    knobs.add(new Knob(name(links.size(), stage, key), stage, key, values, ordered, own));
  }

  private static List<Object> words(Enum<?>[] constants) {
    return Arrays.stream(constants).<Object>map(Words::of).toList();
  }

  private static List<Object> range(long from, long to) {
    return LongStream.rangeClosed(from, to).<Object>mapToObj(Long::valueOf).toList();
  }
}
