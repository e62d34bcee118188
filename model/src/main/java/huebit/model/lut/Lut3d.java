package huebit.model.lut;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.memory.Grid;
import huebit.model.stage.Pixel;
import huebit.model.stage.Reference;
import huebit.model.stage.Resize;
import huebit.model.stage.RoundingPoint;
import huebit.model.stage.Stage;
import java.math.BigInteger;
import java.util.List;

/**
 * The {@code lut3d} stage.
 *
 * @param values the table as given, in output units, on the design's nodes
 * @param entries the same table as stored
 */
public record Lut3d(
    Format input,
    List<Axis> axes,
    NodeValues values,
    Grid entries,
    int fractionBits,
    Rounding fractionRounding,
    Interpolation interpolation,
    RoundingPoint lerp,
    Resize resize)
    implements Stage {

  /** The least and the greatest rise along the four edges of a cell that run along one axis. */
  public record Edges(double least, double greatest) {
    public double steepest() {
      return Math.max(-least, greatest);
    }

    public double spread() {
      return greatest - least;
    }
  }

  /** Of the cell whose low corner has the flat address {@code low}, in the values as given. */
  public Edges edges(int low, int axis, int channel) {
    int along = stride(axis);
    int first = stride((axis + 1) % Grid.AXES);
    int second = stride((axis + 2) % Grid.AXES);
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int edge = 0; edge < 4; edge++) {
      int start = low + (edge & 1) * first + (edge >> 1) * second;
      double rise = values.value(start + along, channel) - values.value(start, channel);
      least = Math.min(least, rise);
      greatest = Math.max(greatest, rise);
    }
    return new Edges(least, greatest);
  }

  private int stride(int axis) {
    return axis == 2 ? 1 : axes.get(axis + 1).nodes() * stride(axis + 1);
  }

  /** The code of an input's fraction on one axis, by its definition, in any rounding mode. */
  public long fraction(int axis, long code, Rounding mode) {
    Axis nodes = axes.get(axis);
    int cell = nodes.cell(code);
    long offset = code * nodes.denominator() - nodes.start(cell);
    long width = nodes.width(cell);
    if (Long.numberOfLeadingZeros(width) < fractionBits + 4) {
      return mode.divide(
              BigInteger.valueOf(offset).shiftLeft(fractionBits), BigInteger.valueOf(width))
          .longValueExact();
    }
    // A guard bit and a sticky bit are all that rounding needs of the rest.
    long scaled = offset << (fractionBits + 1);
    return mode.apply(scaled / width * 2 + Long.signum(scaled % width), 2);
  }

  /** The format of the stored values. */
  public Format entry() {
    return entries.flat().fields().get(0).format();
  }

  @Override
  public Format output() {
    return resize.format();
  }

  @Override
  public List<String> outputNames(List<String> inputNames) {
    return values.names();
  }

  @Override
  public Pixel build(GraphBuilder graph, Pixel in) {
    return new Lut3dGraph(this, graph).build(in);
  }

  @Override
  public Reference reference() {
    return new Lut3dReference(this);
  }

  @Override
  public double[] errorBound(double[] inputError) {
    return new Lut3dBound(this).of(inputError);
  }

  @Override
  public List<String> widthKeys() {
    return interpolation == Interpolation.TETRAHEDRAL
        ? List.of("fraction_bits", "entry")
        : List.of("fraction_bits", "entry", "lerp");
  }
}
