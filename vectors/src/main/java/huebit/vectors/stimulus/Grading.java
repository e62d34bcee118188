package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.EntryFaults;
import huebit.fixedpoint.fault.Fault;
import huebit.fixedpoint.fault.FaultKind;
import huebit.fixedpoint.fault.Findings;
import huebit.fixedpoint.fault.Pixels;
import huebit.vectors.Coverage;
import huebit.vectors.coverage.Tally;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/**
 * Simulates the faults that have a witness once more, on the very vectors that are handed out.
 * Nothing counts as caught on the word of the search.
 */
final class Grading {
  private final Findings findings;
  private final BitSet missed;
  private final EntryFaults missedEntries;

  Grading(Findings findings) {
    this.findings = findings;
    missed = findings.shown();
    missedEntries = findings.undetectableEntries().inNeither(findings.openEntries());
  }

  /** Grades more vectors, and returns those that were the first to show a fault. */
  Pixels add(Pixels vectors) {
    BitSet useful = new BitSet();
    findings.simulator().grade(vectors, missed, missedEntries, (fault, pixel) -> useful.set(pixel));
    return vectors.select(useful.stream());
  }

  /** The report on these vectors, which are the first of those that {@code whole} has graded. */
  Plan.Report within(Grading whole) {

    return new Plan.Report(
        Arrays.stream(FaultKind.values())
            .map(kind -> row(kind, whole))
            .filter(row -> row.total() > 0)
            .toList(),
        ExercisedEntries.of(findings.undetectableEntries(), findings.openEntries(), missedEntries));
  }

  private Coverage.Faults row(FaultKind kind, Grading whole) {
    long total = ofKind(kind, findings.simulator().all()).count() + missedEntries.possible(kind);
    long undetectable = count(kind, findings.undetectable(), findings.undetectableEntries());
    long open = count(kind, findings.open(), findings.openEntries());
    long notCaught = open + count(kind, missed, missedEntries);
    long undecided = open + count(kind, whole.missed, whole.missedEntries);
    return new Coverage.Faults(
        kind.toString(),
        total,
        total - undetectable - notCaught,
        notCaught - undecided,
        undetectable,
        undecided,
        Stream.concat(
                ofKind(kind, findings.open()).map(Fault::name),
                findings.openEntries().names(kind, Tally.MOST_NAMED).stream())
            .limit(Tally.MOST_NAMED)
            .toList());
  }

  private long count(FaultKind kind, BitSet logic, EntryFaults entries) {
    return ofKind(kind, logic).count() + entries.count(kind);
  }

  private Stream<Fault> ofKind(FaultKind kind, BitSet logic) {
    return logic.stream()
        .mapToObj(findings.simulator().faults()::get)
        .filter(fault -> fault.kind() == kind);
  }
}
