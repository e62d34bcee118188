package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;

/** A changing set of faults of table entries: a mask of {@link Slips} for each field of a word. */
public record EntryFaults(List<Column> columns) {
  public static final EntryFaults NONE = new EntryFaults(List.of());

  /**
   * One field of one table.
   *
   * @param ports the signals that read it
   * @param masks by address
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Column(Slips slips, List<Signal> ports, long[] masks) {}

  /** Every fault of every table. */
  public static EntryFaults of(Graph graph) {
    Map<Slips, List<Signal>> ports = new LinkedHashMap<>();
    for (Signal signal : graph.signals()) {
      if (signal.op() instanceof Op.Read read && isTable(graph, read.memory())) {
        Slips slips = new Slips(graph.memory(read.memory()), read.field());
        ports.computeIfAbsent(slips, key -> new ArrayList<>()).add(signal);
      }
    }
    List<Column> columns = new ArrayList<>();
    ports.forEach(
        (slips, reads) -> {
          long[] masks = new long[slips.memory().depth()];
          Arrays.setAll(masks, slips::of);
          columns.add(new Column(slips, List.copyOf(reads), masks));
        });
    return new EntryFaults(List.copyOf(columns));
  }

  /** Whether a memory is a grid's, or is read at an address that varies. */
  static boolean isTable(Graph graph, String memory) {
    for (Grid grid : graph.grids()) {
      if (IntStream.range(0, Grid.BANKS).anyMatch(bank -> grid.bankName(bank).equals(memory))) {
        return true;
      }
    }
    return graph.signals().stream()
        .anyMatch(
            signal ->
                signal.op() instanceof Op.Read read
                    && !(read.address().op() instanceof Op.Constant)
                    && read.memory().equals(memory));
  }

  /** A new set; the other one is of the same graph. */
  public EntryFaults without(EntryFaults other) {
    return combined(other, (mask, theirs) -> mask & ~theirs);
  }

  public boolean isEmpty() {
    return columns.stream().allMatch(column -> Arrays.stream(column.masks()).allMatch(m -> m == 0));
  }

  /** How many faults of a kind the set holds. */
  public long count(FaultKind kind) {
    long slips = slipsOf(kind);
    long count = 0;
    for (Column column : slips == 0 ? List.<Column>of() : columns) {
      for (long mask : column.masks()) {
        count += Long.bitCount(mask & slips);
      }
    }
    return count;
  }

  /** The first few faults of a kind. */
  public List<String> names(FaultKind kind, int most) {
    long slips = slipsOf(kind);
    List<String> names = new ArrayList<>();
    for (Column column : slips == 0 ? List.<Column>of() : columns) {
      for (int address = 0; address < column.masks().length && names.size() < most; address++) {
        long mask = column.masks()[address] & slips;
        if (mask != 0) {
          names.add(column.slips().name(address, Long.numberOfTrailingZeros(mask)));
        }
      }
    }
    return names;
  }

  private static long slipsOf(FaultKind kind) {
    return switch (kind) {
      case ENTRY_LSB -> Slips.STEPS;
      case ENTRY_BIT -> ~Slips.STEPS;
      default -> 0;
    };
  }

  private EntryFaults combined(EntryFaults other, LongBinaryOperator operator) {
    List<Column> result = new ArrayList<>();
    for (Column column : columns) {
      long[] theirs = other.columns.get(result.size()).masks();
      long[] masks = new long[theirs.length];
      Arrays.setAll(masks, at -> operator.applyAsLong(column.masks()[at], theirs[at]));
      result.add(new Column(column.slips(), column.ports(), masks));
    }
    return new EntryFaults(List.copyOf(result));
  }
}
