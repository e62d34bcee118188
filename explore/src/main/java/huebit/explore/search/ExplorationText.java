package huebit.explore.search;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import huebit.explore.Candidate;
import huebit.explore.Candidate.Confirmation;
import huebit.explore.Exploration;
import huebit.explore.Sweep;
import huebit.explore.SweepOptions;
import huebit.explore.report.Datasheet;
import huebit.explore.report.ErrorFigures;
import huebit.explore.report.Front;
import huebit.explore.space.Space;
import huebit.io.Progress;
import huebit.io.html.Page;
import huebit.io.output.Csv;
import huebit.io.output.Json;
import huebit.io.output.TextTable;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** An exploration as a table, CSV, JSON and a page. */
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

  public String csv() {
    StringBuilder text = new StringBuilder();
    for (Candidate candidate : result.candidates()) {
      Map<String, String> cells = new LinkedHashMap<>();
      cells.put("best", Boolean.toString(result.best().equals(Optional.of(candidate))));
      cells.putAll(figures(candidate, 9));
      cells.put("confirmed_by", Words.of(candidate.confirmation()));
      cells.putAll(candidate.keys());
      text.append(text.isEmpty() ? Csv.row(List.copyOf(cells.keySet())) : "")
          .append(Csv.row(List.copyOf(cells.values())));
    }
    return text.toString();
  }

  public String json() {
    ObjectNode json = Json.object().put("design", result.original().design().name());
    ObjectNode limited = json.putObject("limits");
    result.options().maxError().ifPresent(limit -> limited.put("max_error", limit));
    result.options().maxRms().ifPresent(limit -> limited.put("rms_error", limit));
    result.options().maxBias().ifPresent(limit -> limited.put("bias", limit));
    result.options().maxDeltaE().ifPresent(limit -> limited.put("max_delta_e", limit));
    json.put("met", !result.failed()).put("complete", result.complete());
    json.put("screened", result.screened()).put("sweeps", result.sweeps());
    json.set("best", result.best().map(ExplorationText::json).orElse(null));
    json.set("closest", closest().map(ExplorationText::json).orElse(null));
    json.set("obstacles", Json.tree(result.obstacles()));
    json.set("original", json(result.original()));
    ArrayNode candidates = json.putArray("candidates");
    result.candidates().forEach(candidate -> candidates.add(json(candidate)));
    return Json.text(json);
  }

  public Page page() {
    List<Front.Candidate> points = new ArrayList<>();
    for (Candidate candidate : result.candidates()) {
      boolean beaten =
          result.candidates().stream()
              .anyMatch(
                  other -> other.area() < candidate.area() && plotted(other) <= plotted(candidate));
      Front.Role role =
          result.best().equals(Optional.of(candidate))
              ? Front.Role.BEST
              : beaten ? Front.Role.OTHER : Front.Role.FRONT;
      points.add(
          new Front.Candidate(
              role, (double) candidate.area(), plotted(candidate), keyLines(candidate)));
    }
    points.add(
        new Front.Candidate(
            Front.Role.ORIGINAL,
            (double) result.original().area(),
            plotted(result.original()),
            List.of()));
    Front front =
        new Front(
            String.join(" ", verdict()),
            unit(),
            plotsMaxError() ? "LSB" : "share of the limit",
            plotsMaxError() ? result.options().maxError() : OptionalDouble.of(1),
            points);
    Candidate shown = result.best().or(this::closest).orElse(result.original());
    SweepOptions against = SweepOptions.DEFAULT.withReference(result.original().design());
    return Datasheet.ofSearch(
        shown.design(),
        result.original().design(),
        front,
        Optional.of(ErrorFigures.of(Sweep.run(shown.design(), against, Progress.NONE))));
  }

  private boolean plotsMaxError() {
    return limits.withMax(Double.POSITIVE_INFINITY).equals(Figures.UNLIMITED);
  }

  private double plotted(Candidate candidate) {
    return plotsMaxError() ? candidate.maxError() : Figures.of(candidate).load(limits);
  }

  private Optional<Candidate> closest() {
    return result.failed()
        ? result.candidates().stream()
            .min(Comparator.comparingDouble(candidate -> Figures.of(candidate).load(limits)))
        : Optional.empty();
  }

  private List<String> verdict() {
    Candidate original = result.original();
    List<String> lines = new ArrayList<>();
    lines.add(
        original.confirmation() == Confirmation.SWEEP
            ? "Each design was confirmed by a full sweep of its 2^"
                + 3 * original.design().input().width()
                + " inputs."
            : "Each maximum is the derived bound, for inputs that do not wrap; the other figures come from a sample.");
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
                      + " (*): "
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

  private String unit() {
    List<Candidate.Synthesized> counts = result.original().synthesized();
    return counts.isEmpty() ? "modelled cells" : counts.get(0).family() + " cells";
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

  private static List<String> keyLines(Candidate candidate) {
    return candidate.keys().entrySet().stream()
        .filter(entry -> !entry.getValue().equals(Space.ABSENT))
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .toList();
  }

  private static Map<String, String> figures(Candidate candidate, int decimals) {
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

  private static ObjectNode json(Candidate candidate) {
    ObjectNode json =
        Json.object().put("area", candidate.area()).put("max_error", candidate.maxError());
    json.put("rms_error", candidate.rmsError()).put("bias", candidate.bias());
    candidate.maxDeltaE().ifPresent(difference -> json.put("max_delta_e", difference));
    json.put("confirmed_by", Words.of(candidate.confirmation()));
    json.set("cost", Json.tree(candidate.cost()));
    json.set("synthesized", Json.tree(candidate.synthesized()));
    json.set("keys", Json.tree(candidate.keys()));
    return json;
  }
}
