package huebit.explore.search;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import huebit.explore.Candidate;
import huebit.explore.Exploration;
import huebit.io.output.Csv;
import huebit.io.output.Json;
import huebit.io.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An exploration as CSV and JSON. */
public final class ExplorationData {
  private final Exploration result;
  private final ExplorationText words;

  public ExplorationData(Exploration result) {
    this.result = result;
    this.words = new ExplorationText(result);
  }

  public String csv() {
    StringBuilder text = new StringBuilder();
    for (Candidate candidate : result.candidates()) {
      Map<String, String> cells = new LinkedHashMap<>();
      cells.put("best", Boolean.toString(result.best().equals(Optional.of(candidate))));
      cells.putAll(ExplorationText.figures(candidate, 9));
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
    json.put("family", result.options().families().get(0).toString());
    json.put("met", !result.failed()).put("complete", result.complete());
    json.put("screened", result.screened()).put("sweeps", result.sweeps());
    json.set("best", result.best().map(ExplorationData::json).orElse(null));
    json.set("closest", words.closest().map(ExplorationData::json).orElse(null));
    json.set("obstacles", Json.tree(result.obstacles()));
    json.set("original", json(result.original()));
    ArrayNode candidates = json.putArray("candidates");
    result.candidates().forEach(candidate -> candidates.add(json(candidate)));
    return Json.text(json);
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
