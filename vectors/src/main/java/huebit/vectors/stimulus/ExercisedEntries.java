package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.EntryFaults;
import huebit.fixedpoint.fault.Slips;
import huebit.fixedpoint.graph.Block;
import huebit.vectors.Coverage;
import huebit.vectors.coverage.Tally;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the table entries that are exercised: not just read, but seen if they are wrong. */
final class ExercisedEntries {
  private record Field(
      EntryFaults.Column undetectable, EntryFaults.Column open, EntryFaults.Column missed) {}

  private ExercisedEntries() {}

  /** One goal for each kind of table of each stage. A fault in none of the sets is caught. */
  static List<Coverage.Goal> of(EntryFaults undetectable, EntryFaults open, EntryFaults missed) {
    Map<String, List<Field>> tables = new LinkedHashMap<>();
    for (int i = 0; i < undetectable.columns().size(); i++) {
      EntryFaults.Column column = undetectable.columns().get(i);
      String family = column.slips().memory().name().replaceFirst("(_bank)?\\d$", "");
      tables
          .computeIfAbsent(family, first -> new ArrayList<>())
          .add(new Field(column, open.columns().get(i), missed.columns().get(i)));
    }
    return tables.entrySet().stream().map(table -> goal(table.getKey(), table.getValue())).toList();
  }

  private static Coverage.Goal goal(String family, List<Field> fields) {
    long total = 0;
    long hit = 0;
    long unreachable = 0;
    List<String> missed = new ArrayList<>();
    for (Field field : fields) {
      Slips slips = field.undetectable().slips();
      total += slips.memory().depth();
      for (int address = 0; address < slips.memory().depth(); address++) {
        long mayShow = slips.of(address) & ~field.undetectable().masks()[address];
        if (mayShow == 0) {
          unreachable++;
        } else if (mayShow != (field.open().masks()[address] | field.missed().masks()[address])) {
          hit++;
        } else if (missed.size() < Tally.MOST_NAMED) {
          missed.add(slips.memory().meaning(address, slips.field()).text());
        }
      }
    }
    Block block = fields.get(0).undetectable().ports().get(0).block();
    String topic = family.substring(block.prefix().length()) + " entries";
    return new Coverage.Goal(
        block.stage() + 1, topic, total, hit, unreachable, List.copyOf(missed));
  }
}
