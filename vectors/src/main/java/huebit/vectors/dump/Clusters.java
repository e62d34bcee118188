package huebit.vectors.dump;

import huebit.fixedpoint.sim.Trace;
import huebit.model.circuit.Circuit;
import huebit.vectors.DumpReport.Cluster;
import huebit.vectors.coverage.Facet;
import huebit.vectors.coverage.PixelClasses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the classes of pixels in which mismatches gather. */
final class Clusters {
  private static final int MAX_CLUSTERS = 3;

  /** A table node has eight cells around it. */
  private static final int MAX_CLASSES = 8;

  /** The log-likelihood ratio below which a cluster may well be chance. */
  private static final double SIGNIFICANT = 8;

  private record Scored(Cluster cluster, double score) {}

  private Clusters() {}

  static List<Cluster> of(Circuit circuit, List<Observation> mismatches, List<Observation> all) {
    PixelClasses classes = new PixelClasses(circuit);
    List<Map<Integer, Double>> wrong = shares(circuit, classes.facets(), mismatches);
    List<Map<Integer, Double>> usual = shares(circuit, classes.facets(), all);
    List<Scored> found = new ArrayList<>();
    for (int i = 0; i < wrong.size(); i++) {
      Facet facet = classes.facets().get(i);
      Map<Integer, Double> among = wrong.get(i);
      Map<Integer, Double> anywhere = usual.get(i);
      List<Integer> crowded =
          among.entrySet().stream()
              .filter(each -> each.getValue() * mismatches.size() > 1.5)
              .filter(each -> each.getValue() >= 1.3 * anywhere.getOrDefault(each.getKey(), 0.0))
              .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
              .limit(MAX_CLASSES)
              .map(Map.Entry::getKey)
              .toList();
      double share = Math.min(1, sum(among, crowded));
      double expected = sum(anywhere, crowded);
      Cluster cluster =
          new Cluster(crowded.stream().map(c -> classes.name(facet, c)).toList(), share, expected);
      scored(cluster, mismatches.size(), all.size()).ifPresent(found::add);
    }
    return found.stream()
        .sorted(Comparator.comparingDouble(Scored::score).reversed())
        .limit(MAX_CLUSTERS)
        .map(Scored::cluster)
        .toList();
  }

  private static Optional<Scored> scored(Cluster cluster, int mismatches, int pixels) {
    double p = cluster.shareOfMismatches();
    double q = Math.max(cluster.shareOfPixels(), 1.0 / pixels);
    if (p < 0.5 || q >= p) {
      return Optional.empty();
    }
    double outside = p == 1 ? 0 : (1 - p) * StrictMath.log((1 - p) / (1 - q));
    double score = mismatches * (p * StrictMath.log(p / q) + outside);
    return Optional.of(new Scored(cluster, score)).filter(each -> score >= SIGNIFICANT);
  }

  private static double sum(Map<Integer, Double> shares, List<Integer> classes) {
    return classes.stream().mapToDouble(which -> shares.getOrDefault(which, 0.0)).sum();
  }

  /** For each facet, the share of the pixels in each of its classes. */
  private static List<Map<Integer, Double>> shares(
      Circuit circuit, List<Facet> facets, List<Observation> pixels) {
    List<Map<Integer, Double>> counts = new ArrayList<>();
    facets.forEach(facet -> counts.add(new TreeMap<>()));
    for (Observation pixel : pixels) {
      Trace trace = circuit.interpreter().trace(pixel.input());
      for (int i = 0; i < facets.size(); i++) {
        int which = facets.get(i).sorter().applyAsInt(trace::code);
        if (which != Facet.NONE) {
          counts.get(i).merge(which, 1.0, Double::sum);
        }
      }
    }
    counts.forEach(count -> count.replaceAll((which, n) -> n / pixels.size()));
    return counts;
  }
}
