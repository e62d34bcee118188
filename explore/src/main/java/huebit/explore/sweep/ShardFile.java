package huebit.explore.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import huebit.explore.SweepOptions;
import huebit.explore.SweepResult;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.output.Json;
import huebit.io.output.Sha256;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One shard's counts as JSON. The format is stored: a change to these records, to the chunks of
 * {@link Inputs} or to the classes of {@link Histogram} needs a new version.
 *
 * @param circuit the fingerprint of the design
 * @param reference that of the design whose reference was used
 */
public record ShardFile(
    String kind, int format, String circuit, String reference, Findings findings) {
  private static final String KIND = "huebit sweep shard";
  private static final int FORMAT = 1;
  private static final String CHECKSUM = "sha256";
  private static final int MOST_NAMED = 10;

  public static SweepResult sweep(
      Path file, Design design, SweepOptions options, Progress progress) {
    design.circuit().requireSpared(file);
    options.reference().ifPresent(other -> other.circuit().requireSpared(file));
    Findings findings = new Sweeper(design, options).run(progress);
    String circuit = Fingerprint.of(design);
    String reference = options.reference().map(Fingerprint::of).orElse(circuit);
    ObjectNode json =
        (ObjectNode) Json.tree(new ShardFile(KIND, FORMAT, circuit, reference, findings));
    WholeFile.write(file, Json.text(json.put(CHECKSUM, Sha256.ofText(Json.text(json)))));
    return findings.result();
  }

  public static SweepResult merge(List<Path> files) {
    if (files.isEmpty()) {
      throw new BadInputException("there is no shard file to merge");
    }
    ShardFile first = read(files.get(0));
    Survey survey = first.findings().survey();
    int shards = first.findings().shards();
    Tally total = new Tally(survey.measures());
    SortedMap<Integer, Path> seen = new TreeMap<>();
    for (Path file : files) {
      ShardFile shard = seen.isEmpty() ? first : read(file);
      shard.requireSameSweep(file, first, files.get(0));
      Path earlier = seen.put(shard.findings().shard(), file);
      if (earlier != null) {
        throw BadInputException.in(
            file,
            "shard %s/%s is repeated; %s holds it too"
                .formatted(shard.findings().shard(), shards, earlier));
      }
      total.add(shard.findings().tally());
    }
    requireAll(seen, shards, survey.design());
    return new Findings(survey, 1, 1, total.stored()).result();
  }

  /** Whether a file is a shard as it was written. */
  public static boolean isSound(Path file) {
    try {
      read(file);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private static ShardFile read(Path file) {
    JsonNode json = Json.read(file, JsonNode.class);
    if (!(json instanceof ObjectNode object) || !KIND.equals(json.path("kind").asText())) {
      throw BadInputException.in(
          file, "not a shard file; huebit sweep DESIGN --shard I/N -o FILE writes one");
    }
    if (json.path("format").asLong() > FORMAT) {
      throw BadInputException.in(
          file,
          "shard format %s is newer than this huebit, which reads format %s; upgrade huebit"
              .formatted(json.path("format").asLong(), FORMAT));
    }
    String checksum = json.path(CHECKSUM).asText();
    object.remove(CHECKSUM);
    if (!checksum.equals(Sha256.ofText(Json.text(object)))) {
      throw BadInputException.in(
          file, "the shard was changed or damaged after it was written; run it again");
    }
    return Json.read(file, ShardFile.class);
  }

  private void requireSameSweep(Path file, ShardFile other, Path otherFile) {
    Survey mine = findings.survey();
    Survey theirs = other.findings.survey();
    String difference = "";
    if (!mine.design().equals(theirs.design())) {
      difference = "it is of the design " + mine.design() + ", not " + theirs.design();
    } else if (!circuit.equals(other.circuit)) {
      difference = "it is of another version of " + mine.design() + ", or of other tables or ROMs";
    } else if (!reference.equals(other.reference)) {
      difference = "it was measured against another reference";
    } else if (findings.shards() != other.findings.shards()) {
      difference = "it is one of " + findings.shards() + " shards, not " + other.findings.shards();
    } else if (!Objects.equals(mine, theirs)) {
      difference = "it was run with other options (samples, seed, lean, CIEDE2000 or limit)";
    }
    if (!difference.isEmpty()) {
      throw BadInputException.in(file, "foreign to the sweep of " + otherFile + ": " + difference);
    }
  }

  private static void requireAll(SortedMap<Integer, Path> seen, int shards, String design) {
    int missing = shards - seen.size();
    if (missing > 0) {
      List<String> named =
          IntStream.rangeClosed(1, shards)
              .filter(shard -> !seen.containsKey(shard))
              .limit(MOST_NAMED)
              .mapToObj(shard -> shard + "/" + shards)
              .toList();
      throw new BadInputException(
          "the sweep of %s is missing %s %s"
              .formatted(
                  design,
                  missing == 1 ? "shard" : "shards",
                  Words.andMore(named, missing - named.size())));
    }
  }
}
