package huebit.vectors.coverage;

import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.sim.Trace;
import huebit.model.circuit.Circuit;
import huebit.model.lut.Lut3d;
import huebit.model.sixhue.SixHue;
import huebit.model.stage.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Names the classes that a pixel is in: sector, ties, slots, tetrahedron, cell, saturation. */
public final class PixelClasses {
  private final Circuit circuit;
  private final List<Facet> facets = new ArrayList<>();

  public PixelClasses(Circuit circuit) {
    this.circuit = circuit;
    for (int index = 0; index < circuit.chain().links().size(); index++) {
      StageSignals signals = new StageSignals(circuit.chain(), circuit.flatGraph(), index);
      Stage stage = circuit.chain().links().get(index).stage();
      if (stage instanceof SixHue sixHue) {
        facets.addAll(SixHueFacets.of(sixHue, signals));
      } else if (stage instanceof Lut3d table) {
        facets.addAll(TableFacets.of(table, signals));
      }
      addOverflows(signals);
    }
  }

  public List<Facet> facets() {
    return List.copyOf(facets);
  }

  /** A class's name; in a design of several stages it starts with its stage. */
  public String name(Facet facet, int which) {
    boolean several = circuit.chain().links().size() > 1;
    return (several ? "stage " + (facet.stage() + 1) + " " : "") + facet.name().apply(which);
  }

  /** The names of all the classes that a pixel is in. */
  public List<String> of(int c0, int c1, int c2) {
    Trace trace = circuit.interpreter().trace(c0, c1, c2);
    List<String> names = new ArrayList<>();
    for (Facet facet : facets) {
      int which = facet.sorter().applyAsInt(trace::code);
      if (which != Facet.NONE) {
        names.add(name(facet, which));
      }
    }
    return names;
  }

  /** 0 if all three are equal; else, by the odd one out, whether the pair is above it or below. */
  static int tie(Facet.Codes codes, List<Signal> three) {
    for (int odd = 0; odd < 3; odd++) {
      long pair = codes.of(three.get((odd + 1) % 3));
      if (pair == codes.of(three.get((odd + 2) % 3))) {
        long single = codes.of(three.get(odd));
        return single == pair ? 0 : 2 * odd + (single < pair ? 1 : 2);
      }
    }
    return Facet.NONE;
  }

  /** One facet for each end of each resize that its operand's range passes. */
  private void addOverflows(StageSignals signals) {
    int channel = 0;
    for (Signal signal : signals.all()) {
      if (signal.op() instanceof Op.Fit fit) {
        String name = "channel " + channel++ + " " + fit.overflow() + "s ";
        Signal value = fit.value();
        long min = signal.format().minCode();
        long max = signal.format().maxCode();
        if (value.range().min() < min) {
          facets.add(overflow(signals, name + "low", codes -> codes.of(value) < min));
        }
        if (value.range().max() > max) {
          facets.add(overflow(signals, name + "high", codes -> codes.of(value) > max));
        }
      }
    }
  }

  private static Facet overflow(StageSignals signals, String name, Predicate<Facet.Codes> test) {
    return Facet.of(
        signals.stage(), "overflows", List.of(name), codes -> test.test(codes) ? 0 : Facet.NONE);
  }
}
