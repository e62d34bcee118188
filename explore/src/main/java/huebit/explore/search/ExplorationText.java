package huebit.explore.search;

import huebit.explore.Candidate;
import huebit.explore.Candidate.Confirmation;
import huebit.explore.Exploration;
import huebit.explore.space.Space;
import huebit.io.output.TextTable;
import huebit.io.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** An exploration in words and tables. */
public final class ExplorationText {
  private static final int MOST_KEY_COLUMNS = 4;

  private final Exploration result;
  private final Figures limits;

  public ExplorationText(Exploration result) {
    this.result = result;
    this.limits = Explorer.limitsOf(result.options());
  }

  public List<String> summary() {
    List<String> varying = varyingKeys();
    // A search changes too many keys for columns, so they get a table of their own.
    boolean columns = varying.size() <= MOST_KEY_COLUMNS;
    List<List<String>> rows = new ArrayList<>();
    for (Candidate candidate : result.candidates()) {
      Map<String, String> cells = new LinkedHashMap<>();
      cells.put("", label(candidate));
      (columns ? varying : List.<String>of())
          .forEach(key -> cells.put(key, candidate.keys().get(key)));
      figures(candidate, 4).forEach((name, value) -> cells.put(name.replace('_', ' '), value));
      if (rows.isEmpty()) {
        rows.add(List.copyOf(cells.keySet()));
      }
      rows.add(List.copyOf(cells.values()));
    }
    List<String> lines = new ArrayList<>(TextTable.lines(rows));
    if (!columns) {
      List<List<String>> keys = new ArrayList<>(List.of(row("", this::label)));
      varying.forEach(key -> keys.add(row(key, candidate -> candidate.keys().get(key))));
      lines.add("");
      lines.addAll(TextTable.lines(keys));
    }
    lines.add("");
    lines.addAll(verdict());
    result
        .best()
        .or(this::closest)
        .ifPresent(chosen -> keyLines(chosen).forEach(line -> lines.add("  " + line)));
    result.obstacles().forEach(obstacle -> lines.add("What limits it: " + obstacle + "."));
    return lines;
  }

  private String label(Candidate candidate) {
    return "#"
        + (result.candidates().indexOf(candidate) + 1)
        + (result.best().equals(Optional.of(candidate)) ? "*" : "");
  }

  private List<String> row(String name, Function<Candidate, String> cell) {
    return Stream.concat(Stream.of(name), result.candidates().stream().map(cell)).toList();
  }

  Optional<Candidate> closest() {
    return result.failed()
        ? result.candidates().stream()
            .min(Comparator.comparingDouble(candidate -> Figures.of(candidate).load(limits)))
        : Optional.empty();
  }

  List<String> verdict() {
    Candidate original = result.original();
    List<String> lines = new ArrayList<>();
    lines.add(
        original.confirmation() == Confirmation.SWEEP
            ? "Each design was confirmed by a full sweep of its 2^"
                + 3 * original.design().input().width()
                + " inputs."
            : "Each maximum is the derived bound; the other figures come from a sample.");
    lines.add("The original: " + brief(original) + ".");
    result
        .best()
        .ifPresent(
            best -> {
              double change =
                  100.0 * (double) (best.area() - original.area()) / (double) original.area();
              String among =
                  result.complete()
                      ? "of all " + result.screened()
                      : "found among " + result.screened();
              lines.add(
                  "The cheapest that passes, "
                      + among
                      + ": "
                      + brief(best)
                      + "; "
                      + Numbers.fixed(Math.abs(change), 0)
                      + (change > 0 ? "% more." : "% less."));
            });
    closest()
        .ifPresent(
            closest ->
                lines.add(
                    "None of "
                        + result.screened()
                        + " designs meets the limits. The closest: "
                        + brief(closest)
                        + "."));
    return lines;
  }

  private String brief(Candidate candidate) {
    return "maximum error "
        + Numbers.fixed(candidate.maxError(), 4)
        + " LSB"
        + (result.options().maxRms().isPresent()
            ? ", RMS " + Numbers.fixed(candidate.rmsError(), 4)
            : "")
        + (result.options().maxBias().isPresent()
            ? ", bias " + Numbers.fixed(candidate.bias(), 4)
            : "")
        + (candidate.maxDeltaE().isPresent()
            ? ", CIEDE2000 " + Numbers.fixed(candidate.maxDeltaE().getAsDouble(), 4)
            : "")
        + ", area "
        + candidate.area()
        + " "
        + unit();
  }

  String unit() {
    return (result.options().synthesis() ? "" : "modelled ")
        + result.options().families().get(0)
        + " cells";
  }

  private List<String> varyingKeys() {
    List<Candidate> all = result.candidates();
    return all.get(0).keys().keySet().stream()
        .filter(
            key ->
                all.size() == 1
                    || all.stream().map(candidate -> candidate.keys().get(key)).distinct().count()
                        > 1)
        .toList();
  }

  static List<String> keyLines(Candidate candidate) {
    return candidate.keys().entrySet().stream()
        .filter(entry -> !entry.getValue().equals(Space.ABSENT))
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .toList();
  }

  static Map<String, String> figures(Candidate candidate, int decimals) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("area", Long.toString(candidate.area()));
    cells.put("max_error", Numbers.fixed(candidate.maxError(), decimals));
    cells.put("rms_error", Numbers.fixed(candidate.rmsError(), decimals));
    cells.put("bias", Numbers.fixed(candidate.bias(), decimals));
    candidate
        .maxDeltaE()
        .ifPresent(difference -> cells.put("max_delta_e", Numbers.fixed(difference, decimals)));
    for (Candidate.Synthesized counts : candidate.synthesized()) {
      cells.put(counts.family() + "_luts", Long.toString(counts.luts()));
      cells.put(counts.family() + "_ffs", Long.toString(counts.flipFlops()));
      cells.put(counts.family() + "_dsps", Long.toString(counts.dsps()));
      cells.put(counts.family() + "_rams", Long.toString(counts.blockRams()));
    }
    if (candidate.synthesized().isEmpty()) {
      cells.put("multipliers", Integer.toString(candidate.cost().multipliers()));
      cells.put("memory_bits", Long.toString(candidate.cost().memoryBits()));
    }
    return cells;
  }
}
