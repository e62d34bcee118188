package huebit.vectors.coverage;

import huebit.fixedpoint.fault.Columns;
import huebit.fixedpoint.fault.Pixels;
import huebit.model.circuit.Circuit;
import huebit.vectors.Coverage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Keeps which classes some pixels have been in. */
public final class Tally {
  /** How many examples a line of a report names. */
  public static final int MOST_NAMED = 8;

  private final Columns columns;
  private final List<Facet> facets;
  private final List<BitSet> hit;

  public Tally(Circuit circuit) {
    columns = new Columns(circuit.flatGraph());
    facets = new PixelClasses(circuit).facets();
    hit = facets.stream().map(facet -> new BitSet()).toList();
  }

  public Tally add(int[][] channels, int count) {
    visit(channels, count, pixel -> {});
    return this;
  }

  /** Adds pixels, and returns those that were the first in some class. */
  public Pixels novel(Pixels pixels) {
    Pixels novel = new Pixels();
    visit(pixels.channels(), pixels.size(), pixel -> novel.add(pixels, pixel));
    return novel;
  }

  public List<Coverage.Goal> goals() {
    Map<String, List<Integer>> topics = new LinkedHashMap<>();
    for (int i = 0; i < facets.size(); i++) {
      Facet facet = facets.get(i);
      topics.computeIfAbsent(facet.stage() + facet.topic(), key -> new ArrayList<>()).add(i);
    }
    return topics.values().stream().map(this::goal).toList();
  }

  private Coverage.Goal goal(List<Integer> members) {
    Facet first = facets.get(members.get(0));
    List<String> missed = new ArrayList<>();
    for (int i : members) {
      IntStream.range(0, facets.get(i).classes())
          .filter(which -> !hit.get(i).get(which))
          .limit(MOST_NAMED - missed.size())
          .forEach(which -> missed.add(facets.get(i).name().apply(which)));
    }
    return new Coverage.Goal(
        first.stage() + 1,
        first.topic(),
        members.stream().mapToLong(i -> facets.get(i).classes()).sum(),
        members.stream().mapToLong(i -> hit.get(i).cardinality()).sum(),
        0,
        List.copyOf(missed));
  }

  private void visit(int[][] channels, int count, IntConsumer onNovel) {
    for (int first = 0; first < count; first += Columns.BLOCK) {
      int size = Math.min(Columns.BLOCK, count - first);
      columns.load(channels, first, size);
      for (int i = 0; i < size; i++) {
        int place = i;
        if (mark(signal -> columns.of(signal)[place])) {
          onNovel.accept(first + place);
        }
      }
    }
  }

  private boolean mark(Facet.Codes codes) {
    boolean novel = false;
    for (int i = 0; i < facets.size(); i++) {
      int which = facets.get(i).sorter().applyAsInt(codes);
      if (which != Facet.NONE && !hit.get(i).get(which)) {
        hit.get(i).set(which);
        novel = true;
      }
    }
    return novel;
  }
}
