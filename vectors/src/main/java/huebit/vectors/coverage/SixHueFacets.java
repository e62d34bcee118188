package huebit.vectors.coverage;

import huebit.fixedpoint.graph.Signal;
import huebit.io.text.Words;
import huebit.model.sixhue.Sector;
import huebit.model.sixhue.SixHue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The classes of a pixel in a six-hue stage. */
final class SixHueFacets {
  private static final List<String> TIES =
      List.of(
          "grey",
          "channels 1 and 2 tie as largest",
          "channels 1 and 2 tie as smallest",
          "channels 0 and 2 tie as largest",
          "channels 0 and 2 tie as smallest",
          "channels 0 and 1 tie as largest",
          "channels 0 and 1 tie as smallest");

  private SixHueFacets() {}

  static List<Facet> of(SixHue stage, StageSignals signals) {
    Signal sector = signals.named("sector");
    List<Signal> x = stage.complementInput() ? signals.numbered("x") : signals.inputs();
    List<Facet> facets = new ArrayList<>();
    facets.add(
        Facet.of(
            signals.stage(),
            "sectors",
            Arrays.stream(Sector.values()).map(each -> "sector " + Words.of(each)).toList(),
            codes -> (int) codes.of(sector) - 1));
    facets.add(Facet.of(signals.stage(), "ties", TIES, codes -> PixelClasses.tie(codes, x)));
    stage.coefficients().regions().forEach(region -> facets.add(slot(region, signals)));
    return facets;
  }

  /** Where the slot's term is not zero: which side of its minimum rules. */
  private static Facet slot(SixHue.Region region, StageSignals signals) {
    Signal sector = signals.named("sector");
    Signal t1 = signals.named("t1");
    Signal t2 = signals.named("t2");
    String slot = "slot " + region.slot();
    return Facet.of(
        signals.stage(),
        "slot sides",
        List.of(slot + " limited by T1", slot + " at its peak", slot + " limited by T2"),
        codes -> {
          long p = region.ap() * codes.of(t1);
          long q = region.aq() * codes.of(t2);
          return codes.of(sector) == region.sector().code() && Math.min(p, q) > 0
              ? 1 + Long.signum(p - q)
              : Facet.NONE;
        });
  }
}
