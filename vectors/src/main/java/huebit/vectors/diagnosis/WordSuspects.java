package huebit.vectors.diagnosis;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.sim.Trace;
import huebit.model.circuit.Circuit;
import huebit.vectors.DumpReport.Explanation;
import huebit.vectors.DumpReport.Word;
import huebit.vectors.dump.Observation;
import huebit.vectors.romcheck.Codes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One wrong coefficient or table entry: it must be one that every mismatching pixel reads. */
final class WordSuspects {
  /** One field of one word. */
  record Place(Memory memory, int address, int field) {
    long code() {
      return memory.code(address, field);
    }
  }

  private static final int PROBES = 64;

  /** How many codes may be tried one by one, over all the words: a few seconds' work. */
  private static final int SCAN_BUDGET = 1 << 20;

  private WordSuspects() {}

  /**
   * Finds a code for each word that can have one.
   *
   * @param scan whether to try codes one by one where following the error fails
   */
  static List<Suspect> of(Circuit circuit, Evidence evidence, boolean scan) {
    Set<Place> places = reads(circuit, evidence.mismatches().get(0));
    evidence.probes(PROBES).forEach(pixel -> places.retainAll(reads(circuit, pixel)));
    List<CodeSearch> searches = new ArrayList<>();
    for (Place place : places) {
      searches.add(new CodeSearch(circuit.flatGraph(), place, evidence));
    }
    searches.removeIf(search -> !search.canExplain());
    int scanned = scan ? SCAN_BUDGET / Math.max(1, searches.size()) : 0;
    List<Suspect> suspects = new ArrayList<>();
    for (CodeSearch search : searches) {
      search
          .solve(scanned)
          .ifPresent(found -> suspects.add(suspect(circuit, search.place(), found)));
    }
    return suspects;
  }

  private static Set<Place> reads(Circuit circuit, Observation pixel) {
    Graph graph = circuit.flatGraph();
    Trace trace = circuit.interpreter().trace(pixel.input());
    Set<Place> places = new LinkedHashSet<>();
    for (Signal signal : graph.signals()) {
      if (signal.op() instanceof Op.Read read) {
        places.add(
            new Place(graph.memory(read.memory()), (int) trace.code(read.address()), read.field()));
      }
    }
    return places;
  }

  private static Suspect suspect(Circuit circuit, Place place, CodeSearch.Solution found) {
    Memory memory = place.memory();
    Format format = memory.fields().get(place.field()).format();
    String meaning = memory.meaning(place.address(), place.field()).text();
    String text =
        "%s = %s instead of %s, %s%s (%s)"
            .formatted(
                meaning,
                Codes.shown(found.code(), format),
                Codes.shown(place.code(), format),
                Codes.difference(found.code(), place.code()),
                found.pinned() ? "" : " or a value near it",
                location(circuit, place));
    Word word =
        new Word(
            memory.name(),
            place.address(),
            place.field(),
            meaning,
            place.code(),
            found.code(),
            found.pinned());
    return new Suspect(
        new Explanation("word", text, List.of(), false, null, word),
        () -> circuit.with(memory.with(place.address(), place.field(), found.code())));
  }

  /** Where the word lies in a kit's ROM files. */
  private static String location(Circuit circuit, Place place) {
    int address = place.address();
    for (Grid grid : circuit.flatGraph().grids()) {
      if (grid.flat().name().equals(place.memory().name())) {
        return grid.bankName(grid.bankOf(address)) + ", address " + grid.bankAddress(address);
      }
    }
    return place.memory().name() + ", address " + address;
  }
}
