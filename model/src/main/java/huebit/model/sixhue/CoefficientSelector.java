package huebit.model.sixhue;

import static huebit.model.sixhue.SixHueGraph.bySector;

import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Signal;
import huebit.io.text.Words;
import huebit.model.sixhue.Coefficients.Group;
import huebit.model.sixhue.SixHue.Region;
import huebit.model.stage.Pixel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** Reads the six-hue ROM and picks, by the sector code, the words that the multipliers need. */
final class CoefficientSelector {
  /** The slot that feeds one region term in this sector. */
  record Slot(Signal aq, Signal ap, Pixel gain) {}

  private final GraphBuilder graph;
  private final Coefficients coefficients;
  private final Signal sector;
  private final Map<String, Signal> words = new HashMap<>();

  CoefficientSelector(GraphBuilder graph, Coefficients coefficients, Signal sector) {
    this.graph = graph;
    this.coefficients = coefficients;
    this.sector = sector;
  }

  /** One column of E. */
  Pixel column(int column) {
    return Pixel.of(row -> matrix(row, column));
  }

  /** The column of E that the sector asks for. */
  Pixel column(ToIntFunction<Sector> column) {
    return Pixel.of(row -> bySector(sector, s -> matrix(row, column.applyAsInt(s))));
  }

  Pixel alpha() {
    return Pixel.of(channel -> word(Group.ALPHA, channel, "alpha_" + channel));
  }

  Pixel hue(Function<Sector, Hue> hueOf) {
    return Pixel.of(channel -> bySector(sector, s -> hue(hueOf.apply(s), channel)));
  }

  /** The lowest of a term's slots whose sector is S. With none, aq is zero, and so is the term. */
  Slot slot(int term, String name) {
    int first = term * Region.SLOTS_PER_TERM;
    List<Signal> hits = new ArrayList<>();
    List<Signal> aq = new ArrayList<>();
    List<Signal> ap = new ArrayList<>();
    for (int address = first; address < first + Region.SLOTS_PER_TERM; address++) {
      String slot = "slot" + (address + 1);
      List<Signal> fields = graph.read(coefficients.slots(), address);
      hits.add(fields.get(0).named(slot + "_sector").isEqual(sector).named(slot + "_hit"));
      aq.add(fields.get(1).named(slot + "_aq"));
      ap.add(fields.get(2).named(slot + "_ap"));
    }
    int last = Region.SLOTS_PER_TERM - 1;
    Signal lastAq = hits.get(last).choose(aq.get(last), graph.constant(0));
    return new Slot(
        lowestHit(hits, i -> i == last ? lastAq : aq.get(i)).named(name + "_aq"),
        lowestHit(hits, ap::get).named(name + "_ap"),
        Pixel.of(channel -> lowestHit(hits, i -> gain(first + i, channel))));
  }

  private static Signal lowestHit(List<Signal> hits, IntFunction<Signal> option) {
    Signal picked = option.apply(hits.size() - 1);
    for (int i = hits.size() - 2; i >= 0; i--) {
      picked = hits.get(i).choose(option.apply(i), picked);
    }
    return picked;
  }

  private Signal matrix(int row, int column) {
    return word(Group.MATRIX, 3 * row + column, "matrix_" + row + column);
  }

  private Signal hue(Hue hue, int channel) {
    return word(Group.HUE, 3 * hue.index() + channel, "hue_" + Words.of(hue) + "_" + channel);
  }

  private Signal gain(int slotIndex, int channel) {
    return word(Group.GAIN, 3 * slotIndex + channel, "slot" + (slotIndex + 1) + "_gain_" + channel);
  }

  private Signal word(Group group, int index, String name) {
    Coefficients.Place place = coefficients.place(group, index);
    return words.computeIfAbsent(
        name, unread -> graph.read(place.memory(), place.address()).get(0).named(name));
  }
}
