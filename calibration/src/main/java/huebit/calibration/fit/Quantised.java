package huebit.calibration.fit;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Rounding;
import huebit.model.Design;
import huebit.model.sixhue.SixHue;
import huebit.model.sixhue.SixHue.Form;
import huebit.model.stage.Coefficient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A fit brought inside a coefficient format and onto its steps, and the design that holds it. */
final class Quantised {
  private static final int FINEST = 20;

  /** Rounding may add this share to the squared error before the format gets another bit. */
  private static final double TOLERATED = 0.02;

  private final Format format;
  private final Form form;
  private final List<Term> terms;
  private final double ridge;

  /** For each term, by how much a slot's aq and ap are multiplied, and its gain divided. */
  private final int[] multiples;

  private final Solution bounded;
  private final Solution rounded;

  private Quantised(Solution fit, Format format, Form form, boolean withMatrix) {
    this.format = format;
    this.form = form;
    boolean cmy = fit.features.polarity.input();
    terms =
        Fitter.join(fit.terms, withMatrix ? Term.columns(cmy, form == Form.DIRECT) : List.of())
            .stream()
            .sorted(Comparator.comparing(Term::kind).thenComparing(Term::index))
            .toList();
    ridge = Fitter.ridge(fit);
    multiples =
        terms.stream().mapToInt(term -> term.isSlot() ? term.knot().mostMultiple() : 1).toArray();
    bounded =
        Solution.of(
            fit.features,
            terms,
            fit.counted,
            ridge,
            (moments, channel) -> within(new Equations(moments, terms), channel));
    Arrays.setAll(multiples, this::leastMultiple);
    List<Moments> moments = Solution.moments(fit.features, bounded.counted, ridge);
    rounded =
        new Solution(
            fit.features,
            terms,
            IntStream.range(0, 3).mapToObj(c -> round(moments.get(c), c)).toList());
  }

  /** Without a format: s1.10, or as much finer as it takes for rounding not to show. */
  static Quantised of(Solution fit, Optional<Format> format, Optional<Form> wantedForm) {
    Form form =
        wantedForm.orElse(fit.terms.contains(Term.ALPHA) ? Form.ALPHA_TERM : Form.SYNTHESIZER);
    Format first = format.orElse(Coefficient.DEFAULT_FORMAT);
    // The hue terms can do all that the matrix can, until their format runs out.
    Quantised result = new Quantised(fit, first, form, false);
    boolean withMatrix = first.value(first.maxCode()) < 1 || isWorse(result.bounded, fit);
    result = withMatrix ? new Quantised(fit, first, form, true) : result;
    for (int bits = first.fractionBits() + 1;
        format.isEmpty() && bits <= FINEST && isWorse(result.rounded, result.bounded);
        bits++) {
      result = new Quantised(fit, Format.signed(first.integerBits(), bits), form, withMatrix);
    }
    return result;
  }

  /** Whether the format's range, not the circuit's shape, adds to the error of this fit. */
  boolean isCramped(Solution fit) {
    return isWorse(bounded, fit);
  }

  Design design(String name, Format input) {
    Features.Polarity polarity = rounded.features.polarity;
    Design.Builder design = Design.builder(name, input.toString()).stage("six-hue");
    if (polarity.input()) {
      design.set("space", SixHue.Space.CMY).set("complement_input", true);
    }
    if (polarity.output()) {
      design.set("complement_output", true);
    }
    design.set("form", form).set("coefficient", format);
    if (rounded.features.rounding != Rounding.HALF_UP) {
      design.set("rounding", rounded.features.rounding);
    }
    List<double[]> columns = new ArrayList<>();
    List<Integer> slots = new ArrayList<>();
    for (int t = 0; t < terms.size(); t++) {
      switch (terms.get(t).kind()) {
        case SLOT -> slots.add(t);
        case MATRIX -> columns.add(stored(t));
        case ALPHA -> design.set("alpha", stored(t));
        case HUE -> {
          if (Arrays.stream(stored(t)).anyMatch(value -> value != 0)) {
            design.set(terms.get(t).hue().key(), stored(t));
          }
        }
      }
    }
    if (!columns.isEmpty()) {
      design.set(
          "matrix",
          IntStream.range(0, 3)
              .mapToObj(row -> columns.stream().map(c -> c[row]).toList())
              .toList());
    }
    return (slots.isEmpty() ? design : design.set("region", regions(slots))).build();
  }

  /** Deals the slots, which are in sector order, round the terms: no term gets a sector twice. */
  private List<Map<String, Object>> regions(List<Integer> slots) {
    long crowd =
        slots.stream()
            .mapToLong(
                a ->
                    slots.stream()
                        .filter(b -> terms.get(b).index() == terms.get(a).index())
                        .count())
            .max()
            .orElseThrow();
    int count = Math.max((int) crowd, SlotSearch.termsFor(slots.size()));
    List<Map<String, Object>> regions = new ArrayList<>();
    for (int term = 0; term < count; term++) {
      for (int i = term; i < slots.size(); i += count) {
        int t = slots.get(i);
        Map<String, Object> region = new LinkedHashMap<>();
        region.put("slot", SixHue.Region.SLOTS_PER_TERM * term + i / count + 1);
        region.put("sector", Features.sector(terms.get(t).index()));
        region.put("aq", multiples[t] * terms.get(t).knot().aq());
        region.put("ap", multiples[t] * terms.get(t).knot().ap());
        region.put("gain", stored(t));
        regions.add(region);
      }
    }
    return regions;
  }

  private double[] stored(int t) {
    return IntStream.range(0, 3)
        .mapToDouble(c -> neutral(t, c) + rounded.coefficients.get(c)[t] / multiples[t])
        .toArray();
  }

  /** Rounds one coefficient at a time, and lets the rest make up for it. */
  private double[] round(Moments moments, int channel) {
    Equations equations = new Equations(moments, terms);
    double[] start = bounded.coefficients.get(channel);
    // Samples clipped as they should be have no say in the equations, so move from the fit.
    double[] drift = within(new Equations(moments, terms), channel);
    for (int t = 0; t < terms.size(); t++) {
      double step = multiples[t] * format.value(1);
      double value = within(equations, channel)[t] + start[t] - drift[t];
      double stored =
          Math.max(least(t, channel), Math.min(most(t, channel), step * Math.rint(value / step)));
      equations.pin(t, stored);
    }
    return equations.solve();
  }

  private double[] within(Equations equations, int channel) {
    return equations.solveWithin(each(t -> least(t, channel)), each(t -> most(t, channel)));
  }

  private double[] each(ToDoubleFunction<Integer> bound) {
    return IntStream.range(0, terms.size()).boxed().mapToDouble(bound).toArray();
  }

  private int leastMultiple(int t) {
    double needed = 1;
    for (double[] channel : bounded.coefficients) {
      needed =
          Math.max(
              needed,
              channel[t] / format.value(channel[t] < 0 ? format.minCode() : format.maxCode()));
    }
    return (int) Math.min(multiples[t], Math.ceil(needed));
  }

  private double least(int t, int channel) {
    return multiples[t] * format.value(format.minCode()) - neutral(t, channel);
  }

  private double most(int t, int channel) {
    return multiples[t] * format.value(format.maxCode()) - neutral(t, channel);
  }

  private double neutral(int t, int channel) {
    Term term = terms.get(t);
    boolean diagonal = term.kind() == Term.Kind.MATRIX && term.index() == channel;
    return diagonal || (term.kind() == Term.Kind.ALPHA && form == Form.ALPHA_TERM) ? 1 : 0;
  }

  private static boolean isWorse(Solution fit, Solution than) {
    return fit.loss - than.loss > TOLERATED * Math.max(than.loss, 3 * fit.features.size / 12.0);
  }
}
