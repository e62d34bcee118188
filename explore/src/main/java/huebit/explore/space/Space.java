package huebit.explore.space;

import huebit.fixedpoint.graph.Op;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.model.circuit.Link;
import huebit.model.lut.Lut3d;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The variants of a design among which a search chooses. A point picks a value for each knob. */
public final class Space {
  /** How a description shows a key that does not apply. */
  public static final String ABSENT = "-";

  private final Design original;
  private final List<Knob> knobs;
  private final List<Knob> pinned;
  private final Rewriter rewriter;

  private Space(Design original, List<Knob> knobs, List<Knob> pinned, Rewriter rewriter) {
    this.original = original;
    this.knobs = List.copyOf(knobs);
    this.pinned = List.copyOf(pinned);
    this.rewriter = rewriter;
  }

  /** Every knob; a pin {@code KEY} keeps the design's value, and {@code KEY=VALUES} limits it. */
  public static Space searching(Design original, List<String> pins) {
    List<Knob> all = Knobs.of(original.circuit().chain().links());
    List<Knob> knobs = new ArrayList<>(all);
    List<Knob> pinned = new ArrayList<>();
    for (String pin : pins) {
      Setting setting = Setting.parse(pin);
      List<Knob> covered = covered(setting, all);
      for (Knob knob : covered) {
        if (pinned.contains(knob)) {
          throw setting.error(knob.name() + " is pinned twice; give all its values in one pin");
        }
      }
      pinned.addAll(covered);
      knobs.removeIf(setting::covers);
      knobs.addAll(narrowed(setting, covered, original));
    }
    return new Space(original, knobs, pinned, new Rewriter(original, Rewriter.IntegerBits.FEWEST));
  }

  /** Only the knobs that each {@code KEY=VALUES} names; formats keep their integer bits. */
  public static Space varying(Design original, List<String> ranges) {
    List<Knob> all = Knobs.of(original.circuit().chain().links());
    List<Knob> knobs = new ArrayList<>();
    for (String range : ranges) {
      Setting setting = Setting.parse(range);
      List<Knob> named = narrowed(setting, covered(setting, all), original);
      if (named.size() != 1) {
        throw setting.error(
            named.isEmpty()
                ? "values are due, such as " + setting.key() + "=6..14"
                : "several stages have that key; write "
                    + Words.either(named.stream().map(Knob::name).toList()));
      }
      if (knobs.stream().anyMatch(knob -> knob.name().equals(named.get(0).name()))) {
        throw setting.error("that key is varied twice");
      }
      knobs.addAll(named);
    }
    return new Space(
        original, knobs, List.of(), new Rewriter(original, Rewriter.IntegerBits.DECLARED));
  }

  public Design original() {
    return original;
  }

  public List<Knob> knobs() {
    return knobs;
  }

  /** The knobs that pins took away or narrowed, with all their values. */
  public List<Knob> pinned() {
    return pinned;
  }

  /** Refuses a knob that changes nothing at any point, such as the mode of an absent rounding. */
  public void requireEffect() {
    for (Knob knob : knobs) {
      if (points().stream().allMatch(point -> rewriter.isIdle(knob, values(point)))) {
        throw new BadInputException(
            knob.name()
                + " changes nothing here: a rounding point needs its frac, as in product=2..6, and"
                + " tetrahedral interpolation has no lerp");
      }
    }
  }

  /** How many points there are. */
  public double size() {
    return knobs.stream().mapToDouble(knob -> knob.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** Every point, the last knob running fastest. */
  public List<List<Integer>> points() {
    List<List<Integer>> points = List.of(List.of());
    for (Knob knob : knobs) {
      points =
          points.stream()
              .flatMap(
                  head ->
                      IntStream.range(0, knob.values().size())
                          .mapToObj(i -> Stream.concat(head.stream(), Stream.of(i)).toList()))
              .toList();
    }
    return points;
  }

  /** The knobs' values at a point. */
  public Map<Knob, Object> values(List<Integer> point) {
    Map<Knob, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < knobs.size(); i++) {
      values.put(knobs.get(i), knobs.get(i).values().get(point.get(i)));
    }
    return values;
  }

  /**
   * The original design with these values.
   *
   * @throws BadInputException if they do not make a valid design
   */
  public Design design(Map<Knob, Object> values) {
    return rewriter.apply(values);
  }

  /** The same circuit without the rounding points that round nothing. */
  public Design tidied(Design design) {
    Design result = design;
    for (int stage = 0; stage < design.stageKinds().size(); stage++) {
      for (String point : List.of("product", "sum", "lerp")) {
        if (design.get(stage, point + ".frac").isPresent()
            && !rounds(design, stage, point + ".rounding")) {
          result = result.without(stage, point);
        }
      }
    }
    return result;
  }

  /** What some knobs come to in a design, in the design file's words. */
  public Map<String, String> describe(Design design, Collection<Knob> which) {
    Map<String, String> words = new LinkedHashMap<>();
    for (Knob knob : which) {
      Link link = design.circuit().chain().links().get(knob.stage());
      Object fallback =
          switch (knob.key()) {
            case "knots" -> Knob.NO_KNOTS;
            case "product.frac", "sum.frac", "lerp.frac" -> Knob.EXACT;
            default ->
                knob.key().endsWith("_format")
                    ? link.settings().getOrDefault("coefficient", ABSENT)
                    : ABSENT;
          };
      Object value = link.settings().getOrDefault(knob.key(), fallback);
      if (link.stage() instanceof Lut3d lut && List.of("nodes", "span").contains(knob.key())) {
        TableVariant.Shape shape = TableVariant.Shape.of(knob.stage(), lut, lut.input(), Map.of());
        value = knob.key().equals("nodes") ? shape.nodes() : Words.of(shape.span());
      }
      words.put(knob.name(), value.toString());
    }
    return Collections.unmodifiableMap(words);
  }

  private static boolean rounds(Design design, int stage, String key) {
    return design.circuit().flatGraph().signals().stream()
        .anyMatch(
            signal ->
                signal.block().stage() == stage
                    && signal.op() instanceof Op.Round round
                    && round.key().equals(key));
  }

  /**
   * One name for all the points that differ only in the mode of a rounding point that is absent.
   */
  public List<Integer> canonical(List<Integer> point) {
    Map<Knob, Object> values = values(point);
    return IntStream.range(0, knobs.size())
        .mapToObj(i -> rewriter.isIdle(knobs.get(i), values) ? knobs.get(i).safest() : point.get(i))
        .toList();
  }

  private static List<Knob> covered(Setting setting, List<Knob> all) {
    List<Knob> covered = all.stream().filter(setting::covers).toList();
    if (covered.isEmpty()) {
      List<String> names = new ArrayList<>(all.stream().map(Knob::name).toList());
      if (all.stream().anyMatch(knob -> knob.key().endsWith("_format"))) {
        names.add(0, "coefficient");
      }
      throw setting.error(
          "explore has no such key for this design; it has " + String.join(", ", names));
    }
    return covered;
  }

  /** {@code coefficient=..} replaces a six-hue stage's group knobs by one for them all. */
  private static List<Knob> narrowed(Setting setting, List<Knob> covered, Design original) {
    Map<String, Knob> result = new LinkedHashMap<>();
    for (Knob knob : setting.values().isEmpty() ? List.<Knob>of() : covered) {
      for (Object value : setting.values()) {
        boolean allowed =
            knob.ordered() && (value instanceof Long || Rewriter.holdsFormat(knob.key()));
        if (!allowed && !knob.values().contains(value)) {
          List<String> words =
              knob.values().stream().filter(String.class::isInstance).map(String::valueOf).toList();
          throw setting.error(
              Words.quote(value.toString())
                  + " is not "
                  + Words.either(
                      Stream.concat(
                              knob.ordered() ? Stream.of("a number") : Stream.<String>empty(),
                              words.stream())
                          .toList()));
        }
      }
      String key = setting.key().equals("coefficient") ? setting.key() : knob.key();
      String name = Knobs.name(original.stageKinds().size(), knob.stage(), key);
      result.putIfAbsent(
          name, new Knob(name, knob.stage(), key, setting.values(), knob.ordered(), knob.own()));
    }
    return List.copyOf(result.values());
  }
}
