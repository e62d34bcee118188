package huebit.model.sixhue;

import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Signal;
import huebit.model.sixhue.SixHue.Form;
import huebit.model.sixhue.SixHue.Space;
import huebit.model.stage.Pixel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The six-hue converter's blocks. */
final class SixHueGraph {
  /** The smallest and largest channel, and the sector code S. */
  private record Extremes(Signal alpha, Signal beta, Signal sector) {}

  /** The six hue amounts. */
  private record HueData(Pixel rgb, Pixel cmy) {}

  /** The four hue amounts that can be other than zero. */
  private record NonZero(Signal p1, Signal p2, Signal q1, Signal q2) {}

  /** One column of the matrix multiplier. */
  private record Term(String name, Signal value, Pixel coefficients) {}

  private final SixHue stage;
  private final GraphBuilder graph;

  SixHueGraph(SixHue stage, GraphBuilder graph) {
    this.stage = stage;
    this.graph = graph;
  }

  /** Picks by the sector code S. */
  static Signal bySector(Signal sector, Function<Sector, Signal> option) {
    return sector.select(1, Arrays.stream(Sector.values()).map(option).toList());
  }

  Pixel build(Pixel in) {
    Pixel x = stage.complementInput() ? inputComplement(in) : in;
    Extremes grey = alphaBetaCalculator(x);
    HueData hues = hueDataCalculator(x, grey);
    NonZero left = zeroRemover(hues, grey.sector());
    graph.block("min_selectors", "Finds the hue terms T1 = min(P1, P2) and T2 = min(Q1, Q2).");
    Signal t1 = left.p1().min(left.p2()).named("t1");
    Signal t2 = left.q1().min(left.q2()).named("t2");

    graph.block(
        "coefficient_selector", "Picks the sector's coefficients and forms its region terms.");
    CoefficientSelector selector =
        new CoefficientSelector(graph, stage.coefficients(), grey.sector());
    List<Term> terms = new ArrayList<>(matrixTerms(selector, x, left));
    terms.add(new Term("t1", t1, selector.hue(Sector::primary).numbered("k_t1_")));
    terms.add(new Term("t2", t2, selector.hue(Sector::secondary).numbered("k_t2_")));
    for (int term = 0; term < stage.coefficients().terms(); term++) {
      String name = "t" + (3 + term);
      CoefficientSelector.Slot slot = selector.slot(term, name);
      Signal region = slot.ap().times(t1).min(slot.aq().times(t2)).named(name);
      terms.add(new Term(name, region, slot.gain().numbered("k_" + name + "_")));
    }
    if (stage.form() != Form.SYNTHESIZER) {
      terms.add(new Term("alpha", grey.alpha(), selector.alpha().numbered("k_alpha_")));
    }

    Pixel sum = matrixMultiplier(terms);
    return stage.form() == Form.SYNTHESIZER ? synthesizer(sum, grey) : resizer(sum);
  }

  private Pixel inputComplement(Pixel in) {
    graph.block("input_complement", "Takes each channel from full scale.");
    return complement(in).numbered("x");
  }

  private Extremes alphaBetaCalculator(Pixel x) {
    graph.block(
        "alpha_beta_calculator", "Finds the smallest channel, the largest, and the hue sector.");
    Signal alpha = x.get(0).min(x.get(1)).min(x.get(2)).named("alpha");
    Signal beta = x.get(0).max(x.get(1)).max(x.get(2)).named("beta");
    boolean rgb = stage.space() == Space.RGB;
    Pixel rgbZero = x.map((rgb ? alpha : beta)::isEqual).named("r_zero", "g_zero", "b_zero");
    Pixel cmyZero = x.map((rgb ? beta : alpha)::isEqual).named("c_zero", "m_zero", "y_zero");
    // The first sector whose two amounts are zero; one always is, so the last needs no test.
    List<Sector> sectors = List.of(Sector.values());
    Signal code = graph.constant(sectors.size());
    for (int i = sectors.size() - 2; i >= 0; i--) {
      Sector sector = sectors.get(i);
      Signal inside =
          cmyZero.get(sector.primary().channel()).and(rgbZero.get(sector.secondary().channel()));
      code = inside.choose(graph.constant(sector.code()), code);
    }
    return new Extremes(alpha, beta, code.named("sector"));
  }

  private HueData hueDataCalculator(Pixel x, Extremes grey) {
    graph.block(
        "hue_data_calculator", "Splits a colour into the six hue amounts above its grey part.");
    Pixel above = x.map(channel -> channel.minus(grey.alpha()));
    Pixel below = x.map(channel -> grey.beta().minus(channel));
    boolean rgb = stage.space() == Space.RGB;
    return new HueData(
        (rgb ? above : below).named("r", "g", "b"), (rgb ? below : above).named("c", "m", "y"));
  }

  private NonZero zeroRemover(HueData hues, Signal s) {
    graph.block("zero_remover", "Drops the two hue amounts that are zero in this sector.");
    return new NonZero(
        bySector(s, sector -> hues.cmy().get(sector.channelOfP(1))).named("p1"),
        bySector(s, sector -> hues.cmy().get(sector.channelOfP(2))).named("p2"),
        bySector(s, sector -> hues.rgb().get(sector.channelOfQ(1))).named("q1"),
        bySector(s, sector -> hues.rgb().get(sector.channelOfQ(2))).named("q2"));
  }

  /** E times V. One channel of X - alpha is always zero, so two multipliers serve for three. */
  private List<Term> matrixTerms(CoefficientSelector selector, Pixel x, NonZero left) {
    if (stage.form() == Form.DIRECT) {
      return IntStream.range(0, Pixel.CHANNELS)
          .mapToObj(i -> new Term("x" + i, x.get(i), selector.column(i).numbered("k_x" + i + "_")))
          .toList();
    }
    return stage.space() == Space.RGB
        ? List.of(
            matrixTerm(selector, "q1", left.q1(), sector -> sector.channelOfQ(1)),
            matrixTerm(selector, "q2", left.q2(), sector -> sector.channelOfQ(2)))
        : List.of(
            matrixTerm(selector, "p1", left.p1(), sector -> sector.channelOfP(1)),
            matrixTerm(selector, "p2", left.p2(), sector -> sector.channelOfP(2)));
  }

  private static Term matrixTerm(
      CoefficientSelector selector, String name, Signal value, ToIntFunction<Sector> column) {
    return new Term(name, value, selector.column(column).numbered("k_" + name + "_"));
  }

  private Pixel matrixMultiplier(List<Term> terms) {
    graph.block(
        "matrix_multiplier", "Sums each term times its coefficient, for each output channel.");
    return Pixel.of(
            channel ->
                stage
                    .sum()
                    .apply(Signal.sum(terms.stream().map(term -> product(term, channel)).toList())))
        .numbered("sum");
  }

  private Signal product(Term term, int channel) {
    Signal exact = term.coefficients().get(channel).times(term.value());
    return stage.product().apply(exact).named("product_" + term.name() + "_" + channel);
  }

  private Pixel synthesizer(Pixel sum, Extremes grey) {
    graph.block("synthesizer", "Adds the grey part back, then rounds to the output format.");
    return output(sum.map(channel -> channel.plus(grey.alpha())).numbered("total"));
  }

  private Pixel resizer(Pixel sum) {
    graph.block("resizer", "Rounds to the output format.");
    return output(sum);
  }

  private Pixel output(Pixel total) {
    Pixel resized = total.map(stage.resize()::apply);
    return (stage.complementOutput() ? complement(resized.numbered("resized")) : resized)
        .numbered("out");
  }

  private Pixel complement(Pixel pixel) {
    return pixel.map(channel -> graph.constant(stage.input().maxCode()).minus(channel));
  }
}
