package huebit.model.curve;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.model.stage.Pixel;
import huebit.model.stage.Reference;
import huebit.model.stage.Stage;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** The {@code curve} stage: a table with one entry for each code, or lines between knots. */
public final class Curve implements Stage {
  private final Format input;
  private final Format output;
  private final List<Tone> tones;
  private final CurveReference reference;
  private final CurveGraph hardware;

  /** There is one tone for all channels or one for each; no knots means a full table. */
  Curve(Format input, Format output, List<Tone> tones, int knots) {
    this.input = input;
    this.output = output;
    this.tones = List.copyOf(tones);
    this.reference = new CurveReference(input, output, this.tones);
    this.hardware = new CurveGraph(input, output, tones.size(), knots, reference);
  }

  @Override
  public Format input() {
    return input;
  }

  @Override
  public Format output() {
    return output;
  }

  @Override
  public List<String> outputNames(List<String> inputNames) {
    return inputNames;
  }

  @Override
  public Pixel build(GraphBuilder graph, Pixel in) {
    return hardware.build(graph, in);
  }

  @Override
  public Reference reference() {
    return reference;
  }

  @Override
  public double[] errorBound(double[] inputError) {
    return CurveBound.of(this, reference, inputError);
  }

  @Override
  public List<String> widthKeys() {
    return List.of("output", "knots");
  }

  @Override
  public OptionalLong breakpoint(int channel) {
    OptionalDouble height = tones.get(channel % tones.size()).breakpoint();
    return height.isPresent()
        ? OptionalLong.of(Math.round(height.getAsDouble() * (double) output.fullScale()))
        : OptionalLong.empty();
  }
}
