package huebit.vectors.diagnosis;

import huebit.fixedpoint.sim.Simulator;
import huebit.io.BadInputException;
import huebit.model.circuit.Circuit;
import huebit.vectors.DumpReport.Explanation;
import huebit.vectors.DumpReport.Word;
import huebit.vectors.dump.Batch;
import huebit.vectors.dump.Observation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Sifts suspects on a sample of the dump, then runs those that are left on the whole of it. Only
 * what gives every known pixel is an explanation.
 */
public final class Diagnosis {
  private static final int PROBES = 8;
  private static final int MAX_ROUNDS = 6;
  private static final int COUNTEREXAMPLES = 16;

  /** How many table entries the suspects of one pass may hold between them. */
  private static final long ENTRIES_PER_PASS = 1 << 21;

  private final Circuit circuit;
  private final Consumer<Predicate<Batch>> dump;
  private Evidence evidence;

  private Diagnosis(Circuit circuit, Evidence evidence, Consumer<Predicate<Batch>> dump) {
    this.circuit = circuit;
    this.evidence = evidence;
    this.dump = dump;
  }

  /**
   * The changes that reproduce a dump.
   *
   * @param dump shows the whole dump to a visitor, batch by batch, until that says false
   */
  public static List<Explanation> of(
      Circuit circuit, Evidence evidence, Consumer<Predicate<Batch>> dump) {
    Diagnosis diagnosis = new Diagnosis(circuit, evidence, dump);
    List<Suspect> likely = new ArrayList<>(diagnosis.sifted(KeySuspects.likely(circuit)));
    likely.addAll(PortSuspects.of(circuit, evidence));
    List<Explanation> found = diagnosis.confirmed(likely);
    found.addAll(diagnosis.words(false));
    if (found.isEmpty()) {
      found = diagnosis.confirmed(diagnosis.sifted(KeySuspects.further(circuit)));
    }
    return List.copyOf(found.isEmpty() ? diagnosis.words(true) : found);
  }

  /**
   * A code that fits the sample but not the dump is sought again, with the pixels that refute it.
   */
  private List<Explanation> words(boolean scan) {
    Map<String, Explanation> found = new LinkedHashMap<>();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<Suspect> suspects = WordSuspects.of(circuit, evidence, scan);
      suspects.removeIf(suspect -> found.containsKey(placeOf(suspect.explanation())));
      List<Explanation> confirmed = confirmed(suspects);
      confirmed.forEach(explanation -> found.put(placeOf(explanation), explanation));
      if (confirmed.size() == suspects.size()) {
        break;
      }
    }
    return List.copyOf(found.values());
  }

  private static String placeOf(Explanation explanation) {
    Word word = Objects.requireNonNull(explanation.word());
    return word.memory() + " " + word.address() + " " + word.field();
  }

  private List<Suspect> sifted(List<Suspect> suspects) {
    Batch sample = Batch.of(evidence.all());
    return suspects.stream().filter(suspect -> fitsSample(suspect, sample)).toList();
  }

  private boolean fitsSample(Suspect suspect, Batch sample) {
    Circuit built;
    try {
      built = suspect.circuit().get();
    } catch (BadInputException | IllegalArgumentException noSuchDesign) {
      return false;
    }
    for (Observation pixel : evidence.probes(PROBES)) {
      if (!Arrays.equals(built.interpreter().run(pixel.input()), pixel.actual())) {
        return false;
      }
    }
    return counterexamples(suspect.simulatorOf(built), sample).isEmpty();
  }

  private List<Explanation> confirmed(List<Suspect> suspects) {
    long entries =
        circuit.flatGraph().memories().stream()
            .mapToLong(memory -> (long) memory.depth() * memory.fields().size())
            .sum();
    int perPass = (int) Math.max(1, ENTRIES_PER_PASS / entries);
    List<Explanation> confirmed = new ArrayList<>();
    for (int first = 0; first < suspects.size(); first += perPass) {
      Map<Explanation, Simulator> standing = new LinkedHashMap<>();
      suspects.stream()
          .skip(first)
          .limit(perPass)
          .forEach(suspect -> standing.put(suspect.explanation(), suspect.simulator()));
      dump.accept(
          batch -> {
            standing.values().removeIf(simulator -> isRefuted(simulator, batch));
            return !standing.isEmpty();
          });
      confirmed.addAll(standing.keySet());
    }
    return confirmed;
  }

  private boolean isRefuted(Simulator simulator, Batch batch) {
    List<Observation> against = counterexamples(simulator, batch);
    if (!against.isEmpty()) {
      evidence = evidence.with(against);
    }
    return !against.isEmpty();
  }

  private static List<Observation> counterexamples(Simulator simulator, Batch batch) {
    int[][] outputs = batch.newOutputs();
    simulator.run(batch.input(), outputs, batch.count());
    List<Observation> against = new ArrayList<>();
    for (int pixel = batch.firstDifference(outputs, 0);
        pixel >= 0 && against.size() < COUNTEREXAMPLES;
        pixel = batch.firstDifference(outputs, pixel + 1)) {
      against.add(batch.observation(pixel));
    }
    return against;
  }
}
