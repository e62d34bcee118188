package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.memory.Memory;
import java.util.HashMap;
import java.util.Map;

/** What is known of the codes in a run of a memory's words. */
final class TableSpans {
  /** Long runs are rounded out to pages of this many words. */
  private static final int PAGE = 64;

  private final Graph graph;
  private final Work work;
  private final Map<Slips, Span[]> pages = new HashMap<>();

  TableSpans(Graph graph, Work work) {
    this.graph = graph;
    this.work = work;
  }

  Memory memory(Op.Read op) {
    return graph.memory(op.memory());
  }

  /** Of the addresses from one to another, both included. */
  Span of(Op.Read op, int from, int to) {
    Slips column = new Slips(memory(op), op.field());
    if (to - from < PAGE) {
      work.add(4L * (to - from));
      return scan(column, from, to);
    }
    Span[] all = pages.computeIfAbsent(column, TableSpans::paginate);
    Span result = all[from / PAGE];
    for (int page = from / PAGE + 1; page <= to / PAGE; page++) {
      result = result.join(all[page]);
    }
    work.add(4L * (to - from) / PAGE);
    return result;
  }

  private static Span[] paginate(Slips column) {
    int depth = column.memory().depth();
    Span[] all = new Span[(depth + PAGE - 1) / PAGE];
    for (int page = 0; page < all.length; page++) {
      all[page] = scan(column, page * PAGE, Math.min(depth, (page + 1) * PAGE) - 1);
    }
    return all;
  }

  private static Span scan(Slips column, int from, int to) {
    Span result = Span.of(column.memory().code(from, column.field()));
    for (int address = from + 1; address <= to; address++) {
      result = result.join(Span.of(column.memory().code(address, column.field())));
    }
    return result;
  }
}
