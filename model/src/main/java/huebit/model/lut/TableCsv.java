package huebit.model.lut;

import huebit.io.BadInputException;
import huebit.io.output.Csv;
import huebit.io.text.Numbers;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The native table: a header, then for each node, in any order, three input codes and its values.
 */
public final class TableCsv {
  public static final int MAX_OUTPUTS = 8;

  private static final List<List<String>> CHANNEL_NAMES =
      List.of(
          List.of("R", "G", "B"),
          List.of("red", "green", "blue"),
          List.of("X", "Y", "Z"),
          List.of("C", "M", "Y"));

  private TableCsv() {}

  /**
   * A table as text.
   *
   * @param header the three inputs' names, then the outputs'
   * @param values gives a node's output values from its three codes
   */
  public static String text(List<String> header, double[][] axes, UnaryOperator<double[]> values) {
    StringBuilder text = new StringBuilder(Csv.row(header));
    for (double x0 : axes[0]) {
      for (double x1 : axes[1]) {
        for (double x2 : axes[2]) {
          double[] codes = {x0, x1, x2};
          text.append(joined(codes, ","))
              .append(',')
              .append(joined(values.apply(codes), ","))
              .append('\n');
        }
      }
    }
    return text.toString();
  }

  /** Reads in two passes, the grid and then the values, so that only the table itself is held. */
  static NodeValues read(Supplier<TextReader> file) {
    double[][] axes = axes(file);
    try (Rows rows = Rows.of(file.get())) {
      Row first = Objects.requireNonNull(rows.next());
      List<String> names = names(rows, first);
      int nodes = axes[0].length * axes[1].length * axes[2].length;
      double[] values = new double[nodes * names.size()];
      BitSet seen = new BitSet(nodes);
      for (Row row = first; row != null; row = rows.next()) {
        row.requireSize(3 + names.size(), "three input codes, then " + String.join(", ", names));
        int address = 0;
        for (int axis = 0; axis < 3; axis++) {
          address = address * axes[axis].length + Arrays.binarySearch(axes[axis], code(row, axis));
        }
        if (seen.get(address)) {
          throw row.error(
              "the node "
                  + node(axes, address)
                  + " is repeated; each has one row, which starts with its three input codes");
        }
        seen.set(address);
        for (int channel = 0; channel < names.size(); channel++) {
          values[address * names.size() + channel] = row.number(3 + channel);
        }
      }
      if (seen.cardinality() < nodes) {
        throw BadInputException.in(
            rows.name(),
            "the node "
                + node(axes, seen.nextClearBit(0))
                + " is missing: "
                + Words.count(seen.cardinality(), "row")
                + " where "
                + nodes
                + " are due, for a grid of "
                + axes[0].length
                + " x "
                + axes[1].length
                + " x "
                + axes[2].length
                + " in the first three columns");
      }
      return new NodeValues(axes, names, values);
    }
  }

  private static double[][] axes(Supplier<TextReader> file) {
    List<TreeSet<Double>> codes = List.of(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
    try (Rows rows = Rows.of(file.get())) {
      requireChannelOrder(rows);
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.size() <= 3 || row.size() > 3 + MAX_OUTPUTS) {
          throw row.error(
              Words.count(row.size(), "value")
                  + "; three input codes and 1 to "
                  + MAX_OUTPUTS
                  + " outputs are due");
        }
        for (int axis = 0; axis < 3; axis++) {
          if (codes.get(axis).add(code(row, axis)) && codes.get(axis).size() > Axis.MAX_NODES) {
            throw row.error("axis " + axis + " has more nodes than the limit of " + Axis.MAX_NODES);
          }
        }
      }
      if (codes.get(0).isEmpty()) {
        throw BadInputException.in(rows.name(), "the table has no rows; one is due for each node");
      }
    }
    return codes.stream()
        .map(axis -> axis.stream().mapToDouble(Double::doubleValue).toArray())
        .toArray(double[][]::new);
  }

  /** Columns count by their place, so B, G, R would swap two axes in silence. */
  private static void requireChannelOrder(Rows rows) {
    for (List<String> channels : CHANNEL_NAMES) {
      List<Integer> places = channels.stream().map(name -> rows.column(name).orElse(3)).toList();
      if (Collections.max(places) < 3 && !places.equals(List.of(0, 1, 2))) {
        throw rows.headerError(
            "has the inputs out of order; the first three columns are "
                + String.join(", ", channels));
      }
    }
  }

  private static List<String> names(Rows rows, Row first) {
    List<String> header = rows.header();
    if (header.isEmpty()) {
      return IntStream.range(3, first.size()).mapToObj(column -> "out" + (column - 3)).toList();
    }
    first.requireSize(header.size(), "the header names " + Words.quote(String.join(", ", header)));
    List<String> names = new ArrayList<>();
    for (String cell : header.subList(3, header.size())) {
      // Names reach comments in HDL and C, so only what is harmless there is kept.
      String name = cell.replaceAll("[^A-Za-z0-9]+", " ").strip().replace(' ', '_');
      boolean usable = !name.isEmpty() && name.length() <= 24 && !names.contains(name);
      names.add(usable ? name : "out" + names.size());
    }
    return names;
  }

  private static double code(Row row, int axis) {
    return row.number(axis) + 0.0; // Adding zero makes -0 the same node as 0.
  }

  private static String node(double[][] axes, int address) {
    int row = address / axes[2].length;
    return joined(
        new double[] {
          axes[0][row / axes[1].length],
          axes[1][row % axes[1].length],
          axes[2][address % axes[2].length]
        },
        " ");
  }

  private static String joined(double[] numbers, String separator) {
    return Arrays.stream(numbers).mapToObj(Numbers::exact).collect(Collectors.joining(separator));
  }
}
