package huebit.explore.space;

import huebit.fixedpoint.Fixed;
import huebit.fixedpoint.Format;
import huebit.fixedpoint.Rounding;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.model.circuit.Circuit;
import huebit.model.circuit.DesignFile;
import huebit.model.circuit.Link;
import huebit.model.keys.Section;
import huebit.model.lut.Lut3d;
import huebit.model.matrix.Matrix;
import huebit.model.sixhue.Coefficients.Group;
import huebit.model.sixhue.SixHue;
import huebit.model.stage.Coefficient;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Turns the values of knobs into the keys of a design. Safe to share between threads. */
final class Rewriter {
  /** What a format made from a number of fraction bits gets before its point. */
  enum IntegerBits {
    FEWEST,
    DECLARED
  }

  private static final int MAX_BITS = 62;

  private final Design original;
  private final List<Link> links;
  private final IntegerBits integerBits;
  private final Map<List<TableVariant.Shape>, DesignFile> files = new ConcurrentHashMap<>();
  private final Map<TableVariant.Shape, TableVariant> tables = new ConcurrentHashMap<>();

  /** Successive variants differ in few stages, and the others need not be read again. */
  private volatile Circuit latest;

  Rewriter(Design original, IntegerBits integerBits) {
    this.latest = original.circuit();
    this.original = original;
    this.links = original.circuit().chain().links();
    this.integerBits = integerBits;
  }

  static boolean holdsFormat(String key) {
    return key.endsWith("_format") || List.of("coefficient", "entry", "output").contains(key);
  }

  /** Whether a knob belongs to a rounding point that these values leave out. */
  boolean isIdle(Knob knob, Map<Knob, Object> values) {
    Map<String, Object> keys = keysOf(knob.stage(), values);
    Map<String, Object> own = links.get(knob.stage()).settings();
    String point = knob.key().replaceFirst("\\..*", "");
    if (point.equals("lerp")
        && "tetrahedral".equals(keys.getOrDefault("interpolation", own.get("interpolation")))) {
      return true;
    }
    return knob.key().endsWith(".rounding")
        && keys.getOrDefault(point + ".frac", own.getOrDefault(point + ".frac", Knob.EXACT))
            .equals(Knob.EXACT);
  }

  Design apply(Map<Knob, Object> values) {
    Map<Knob, Object> active = new LinkedHashMap<>(values);
    active.keySet().removeIf(knob -> isIdle(knob, values));
    List<Format> formats = formats(active);
    List<TableVariant.Shape> shapes = new ArrayList<>();
    for (int stage = 0; stage < links.size(); stage++) {
      if (links.get(stage).stage() instanceof Lut3d lut) {
        shapes.add(TableVariant.Shape.of(stage, lut, formats.get(stage), keysOf(stage, active)));
      }
    }
    DesignFile file = files.computeIfAbsent(shapes, this::withTables);
    for (int i = 0; i < links.size(); i++) {
      int stage = i;
      file =
          file.edit(
              stage,
              typed -> edit(stage, typed, keysOf(stage, active), formats.get(stage + 1), shapes));
    }
    Circuit circuit = latest.edited(file);
    latest = circuit;
    return Design.of(circuit);
  }

  /** The design's input, then each stage's output. */
  private List<Format> formats(Map<Knob, Object> values) {
    List<Format> formats = new ArrayList<>(List.of(original.input()));
    for (int stage = 0; stage < links.size(); stage++) {
      Format own = links.get(stage).stage().output();
      Object value = keysOf(stage, values).get("output");
      if (links.get(stage).stage() instanceof SixHue) {
        formats.add(formats.get(stage));
      } else if (value == null) {
        formats.add(own);
      } else {
        formats.add(output(own, value));
      }
    }
    return formats;
  }

  private static Format output(Format own, Object value) {
    Format format =
        value instanceof Long && own.fractionBits() == 0
            ? Format.unsigned(bits(value, 1), 0)
            : declared(own, value);
    boolean same =
        format.signed() == own.signed()
            && (own.fractionBits() == 0
                ? format.fractionBits() == 0
                : format.fractionBits() > 0 && format.integerBits() == own.integerBits());
    if (!same) {
      throw new BadInputException(
          "output = "
              + format.withWidth()
              + " has another range than "
              + own.withWidth()
              + ", so it is another design, not a variant");
    }
    return format;
  }

  private DesignFile withTables(List<TableVariant.Shape> shapes) {
    DesignFile file = original.circuit().chain().file();
    for (TableVariant.Shape shape : shapes) {
      file = table(shape).applyTo(file);
    }
    return file;
  }

  private TableVariant table(TableVariant.Shape shape) {
    return tables.computeIfAbsent(shape, unseen -> new TableVariant(links, shape));
  }

  private Section edit(
      int stage,
      Section typed,
      Map<String, Object> keys,
      Format output,
      List<TableVariant.Shape> shapes) {
    Link link = links.get(stage);
    Section result =
        link.stage() instanceof SixHue ? typed.without("output") : typed.with("output", output);
    for (Map.Entry<String, Object> entry : keys.entrySet()) {
      String key = entry.getKey();
      Object value = entry.getValue();
      if (value.equals(Knob.EXACT) || value.equals(Knob.NO_KNOTS)) {
        result = result.without(key.replace(".frac", ""));
      } else if (!holdsFormat(key) && !key.equals("nodes") && !key.equals("span")) {
        result = result.with(key, value);
      }
    }
    if (link.stage() instanceof SixHue hue) {
      return withGroupFormats(result, hue, keys);
    }
    if (link.stage() instanceof Matrix matrix && keys.containsKey("coefficient")) {
      return result.with(
          "coefficient", coefficientFormat(matrix.coefficients(), keys.get("coefficient")));
    }
    if (link.stage() instanceof Lut3d lut) {
      TableVariant table =
          table(shapes.stream().filter(shape -> shape.stage() == stage).findFirst().orElseThrow());
      Object entry = keys.get("entry");
      result =
          result.with(
              "entry", entry == null ? lut.entry() : format(lut.entry(), table.values(), entry));
      return result
              .get("interpolation")
              .map(word -> Words.fold(word.toString()))
              .orElse("tetrahedral")
              .equals("tetrahedral")
          ? result.without("lerp")
          : result;
    }
    return result;
  }

  /** The matrix's format becomes {@code coefficient}; a group that differs gets its own key. */
  private Section withGroupFormats(Section typed, SixHue hue, Map<String, Object> keys) {
    List<Coefficient> all =
        Arrays.stream(Group.values())
            .flatMap(group -> hue.coefficients().group(group).stream())
            .toList();
    Section result = typed;
    Format common = null;
    for (Group group : Group.values()) {
      List<Coefficient> numbers = hue.coefficients().group(group);
      if (numbers.isEmpty()) {
        continue;
      }
      Object own = keys.get(group.formatKey());
      Object shared = keys.get("coefficient");
      Format format =
          own != null
              ? coefficientFormat(numbers, own)
              : shared != null ? coefficientFormat(all, shared) : numbers.get(0).format();
      common = common == null ? format : common;
      result =
          format.equals(common)
              ? result.without(group.formatKey()).with("coefficient", common)
              : result.with(group.formatKey(), format);
    }
    return result;
  }

  private Format coefficientFormat(List<Coefficient> numbers, Object value) {
    Format declared =
        numbers.stream()
            .map(Coefficient::format)
            .max(Comparator.comparingInt(Format::integerBits))
            .orElseThrow();
    return format(
        declared, numbers.stream().mapToDouble(Coefficient::ideal).summaryStatistics(), value);
  }

  private Format format(Format declared, DoubleSummaryStatistics numbers, Object value) {
    if (!(value instanceof Long)) {
      return declared(declared, value);
    }
    int bits = bits(value, 0);
    BigInteger low = Fixed.of(numbers.getMin(), bits, Rounding.HALF_AWAY).code();
    Format fewest =
        Format.holding(low, Fixed.of(numbers.getMax(), bits, Rounding.HALF_AWAY).code(), bits);
    // Rounding to fewer bits can carry a number past the declared range.
    return integerBits == IntegerBits.FEWEST
        ? fewest
        : new Format(
            declared.signed() || fewest.signed(),
            Math.max(declared.integerBits(), fewest.integerBits()),
            bits);
  }

  private static Format declared(Format declared, Object value) {
    try {
      return value instanceof Long
          ? new Format(declared.signed(), declared.integerBits(), bits(value, 0))
          : Format.parse(value.toString());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(Words.quote(value.toString()) + ": " + e.getMessage());
    }
  }

  private static int bits(Object value, int fewest) {
    long bits = (Long) value;
    if (bits < fewest || bits > MAX_BITS) {
      throw new BadInputException(bits + " bits: " + fewest + " to " + MAX_BITS + " are allowed");
    }
    return (int) bits;
  }

  private static Map<String, Object> keysOf(int stage, Map<Knob, Object> values) {
    Map<String, Object> keys = new LinkedHashMap<>();
    values.forEach(
        (knob, value) -> {
          if (knob.stage() == stage) {
            keys.put(knob.key(), value);
          }
        });
    return keys;
  }
}
