package huebit.calibration.grid;

import huebit.model.lut.TableCsv;
import java.util.List;
import java.util.function.IntFunction;

/** Spells a grid's rows as a design's native table. */
public final class TableText {
  private TableText() {}

  /**
   * The text of a table.
   *
   * @param codes the nodes of each axis, as input codes
   * @param row the output values of a node, by its number
   */
  public static String of(List<String> header, double[] codes, IntFunction<double[]> row) {
    Grid grid = new Grid(codes);
    return TableCsv.text(
        header,
        new double[][] {codes, codes, codes},
        at -> row.apply(grid.node(grid.floor(at[0]), grid.floor(at[1]), grid.floor(at[2]))));
  }
}
