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
    return mapped((column, at) -> mask(column, at) & ~other.mask(column, at));
  }

  /** A new set of the same tables' faults that are neither in this set nor in the other. */
  public EntryFaults inNeither(EntryFaults other) {
    return mapped(
        (column, at) ->
            columns.get(column).slips().of(at) & ~mask(column, at) & ~other.mask(column, at));
  }

  /** A new empty set for the same tables. */
  public EntryFaults cleared() {
    return mapped((column, at) -> 0);
  }

  public boolean isEmpty() {
    return columns.stream().allMatch(column -> Arrays.stream(column.masks()).allMatch(m -> m == 0));
  }

  /** How many faults of a kind the set holds. */
  public long count(FaultKind kind) {
    return count(kind, this::mask);
  }

  /** How many faults of a kind its tables have, in the set or not. */
  public long possible(FaultKind kind) {
    return count(kind, (column, at) -> columns.get(column).slips().of(at));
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

  private long mask(int column, int address) {
    return columns.get(column).masks()[address];
  }

  private long count(FaultKind kind, Masks masks) {
    long slips = slipsOf(kind);
    long count = 0;
    for (int column = 0; slips != 0 && column < columns.size(); column++) {
      for (int at = 0; at < columns.get(column).masks().length; at++) {
        count += Long.bitCount(masks.of(column, at) & slips);
      }
    }
    return count;
  }

  private EntryFaults mapped(Masks source) {
    List<Column> result = new ArrayList<>();
    for (Column column : columns) {
      long[] masks = new long[column.masks().length];
      Arrays.setAll(masks, at -> source.of(result.size(), at));
      result.add(new Column(column.slips(), column.ports(), masks));
    }
    return new EntryFaults(List.copyOf(result));
  }

  @FunctionalInterface
  private interface Masks {
    long of(int column, int address);
  }
}
