package huebit.model.matrix;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import huebit.model.stage.Coefficient;
import huebit.model.stage.Deviation;
import huebit.model.stage.Pixel;
import huebit.model.stage.Reference;
import huebit.model.stage.Resize;
import huebit.model.stage.RoundingPoint;
import huebit.model.stage.Stage;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The {@code matrix} stage: each output is the sum of three products of coefficient and input.
 *
 * @param coefficients row after row, which is also their order in the memory {@code matrix}
 */
public record Matrix(
    Format input,
    List<Coefficient> coefficients,
    List<String> channels,
    RoundingPoint product,
    Resize resize)
    implements Stage {

  @Override
  public Format output() {
    return resize.format();
  }

  @Override
  public List<String> outputNames(List<String> inputNames) {
    return channels;
  }

  @Override
  public Pixel build(GraphBuilder graph, Pixel in) {
    graph.block(
        "matrix", "Multiplies the pixel by a 3 x 3 matrix and rounds to the output format.");
    Memory memory = Coefficient.memory("matrix", coefficients);
    return Pixel.of(
            row ->
                Signal.sum(Pixel.of(column -> product(graph, memory, in, row, column)).channels()))
        .numbered("sum")
        .map(resize::apply)
        .numbered("out");
  }

  @Override
  public Reference reference() {
    return new MatrixReference(this);
  }

  @Override
  public double[] errorBound(double[] inputError) {
    return IntStream.range(0, Pixel.CHANNELS)
        .mapToDouble(row -> errorBound(row, inputError))
        .toArray();
  }

  @Override
  public List<String> widthKeys() {
    return List.of("coefficient");
  }

  public Coefficient coefficient(int row, int column) {
    return coefficients.get(Pixel.CHANNELS * row + column);
  }

  private Signal product(GraphBuilder graph, Memory memory, Pixel in, int row, int column) {
    Signal coefficient =
        graph.read(memory, Pixel.CHANNELS * row + column).get(0).named("matrix_" + row + column);
    return product.apply(coefficient.times(in.get(column))).named("product_" + row + column);
  }

  private double errorBound(int row, double[] inputError) {
    int productBits = coefficient(0, 0).format().fractionBits() + input.fractionBits();
    Deviation own = Deviation.NONE;
    double carried = 0;
    for (int column = 0; column < Pixel.CHANNELS; column++) {
      Coefficient k = coefficient(row, column);
      // A coefficient's error grows with its input, so it is largest at an end of the input's
      // range.
      double slip = k.stored() - k.ideal();
      own =
          own.plus(
                  Deviation.of(slip * input.value(input.minCode()))
                      .or(Deviation.of(slip * input.value(input.maxCode()))))
              .plus(product.deviation(productBits));
      carried += Math.abs(k.ideal()) * inputError[column];
    }
    return resize.worstCodes(own, product.bitsAfter(productBits))
        + Math.scalb(carried, output().fractionBits() - input.fractionBits());
  }
}
