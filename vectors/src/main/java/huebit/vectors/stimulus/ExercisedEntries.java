package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.EntryFaults;
import huebit.fixedpoint.graph.Block;
import huebit.fixedpoint.memory.Memory;
import huebit.vectors.Coverage;
import huebit.vectors.coverage.Tally;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the table entries that are exercised: not just read, but seen if they are wrong. */
final class ExercisedEntries {
  private ExercisedEntries() {}

  /** One goal for each kind of table of each stage. */
  static List<Coverage.Goal> of(EntryFaults caught) {
    Map<String, List<EntryFaults.Column>> tables = new LinkedHashMap<>();
    for (EntryFaults.Column column : caught.columns()) {
      String family = column.slips().memory().name().replaceFirst("(_bank)?\\d$", "");
      tables.computeIfAbsent(family, first -> new ArrayList<>()).add(column);
    }
    return tables.entrySet().stream().map(table -> goal(table.getKey(), table.getValue())).toList();
  }

  private static Coverage.Goal goal(String family, List<EntryFaults.Column> columns) {
    long total = 0;
    long hit = 0;
    List<String> missed = new ArrayList<>();
    for (EntryFaults.Column column : columns) {
      Memory memory = column.slips().memory();
      total += memory.depth();
      for (int address = 0; address < memory.depth(); address++) {
        if (column.masks()[address] != 0) {
          hit++;
        } else if (missed.size() < Tally.MOST_NAMED) {
          missed.add(memory.meaning(address, column.slips().field()).text());
        }
      }
    }
    Block block = columns.get(0).ports().get(0).block();
    String topic = family.substring(block.prefix().length()) + " entries";
    return new Coverage.Goal(block.stage() + 1, topic, total, hit, List.copyOf(missed));
  }
}
