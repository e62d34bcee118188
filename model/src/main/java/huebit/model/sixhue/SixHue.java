package huebit.model.sixhue;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.model.stage.Coefficient;
import huebit.model.stage.Pixel;
import huebit.model.stage.Reference;
import huebit.model.stage.Resize;
import huebit.model.stage.RoundingPoint;
import huebit.model.stage.Stage;
import java.util.List;

/** The {@code six-hue} stage. */
public record SixHue(
    Space space,
    Form form,
    boolean complementInput,
    boolean complementOutput,
    Coefficients coefficients,
    RoundingPoint product,
    RoundingPoint sum,
    Resize resize)
    implements Stage {

  /** What the datapath's three channels are. */
  public enum Space {
    RGB,
    CMY;

    /** The channels' names, on the datapath's side of a complement or on the other. */
    public List<String> names(boolean complemented) {
      return (this == CMY) != complemented
          ? List.of("cyan", "magenta", "yellow")
          : List.of("red", "green", "blue");
    }
  }

  /** How the grey part, alpha, reaches the output. */
  public enum Form {
    SYNTHESIZER,
    ALPHA_TERM,
    DIRECT
  }

  /** One slot's region term: {@code gain * min(ap T1, aq T2)} inside its sector. */
  public record Region(int slot, Sector sector, int aq, int ap, List<Coefficient> gain) {
    public static final int SLOTS_PER_TERM = 3;

    /** 0 for T3, 1 for T4, and so on. */
    public int term() {
      return (slot - 1) / SLOTS_PER_TERM;
    }
  }

  @Override
  public Format input() {
    return resize.format();
  }

  @Override
  public Format output() {
    return resize.format();
  }

  @Override
  public List<String> outputNames(List<String> inputNames) {
    return space.names(complementOutput);
  }

  @Override
  public Pixel build(GraphBuilder graph, Pixel in) {
    return new SixHueGraph(this, graph).build(in);
  }

  @Override
  public Reference reference() {
    return new SixHueReference(this, Coefficient::ideal);
  }

  @Override
  public double[] errorBound(double[] inputError) {
    return new SixHueBound(this).of(inputError);
  }

  @Override
  public List<String> widthKeys() {
    return List.of("coefficient");
  }
}
