package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.Dice;
import huebit.fixedpoint.fault.Findings;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.fault.Sampler;
import huebit.fixedpoint.fault.Work;
import huebit.io.Progress;
import huebit.model.circuit.Circuit;
import huebit.model.lut.Lut3d;
import huebit.model.stage.Stage;
import huebit.vectors.Coverage;
import huebit.vectors.StimulusOptions.Search;
import huebit.vectors.coverage.Tally;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The directed vectors of a design, most valuable first: the corners, a cover of the faults of the
 * logic, each stage's cases, each node of a table, what the faults of table entries still need, and
 * witnesses for defects of single pins and for bridges.
 *
 * @param report on the first so many vectors
 */
public record Plan(Pixels vectors, IntFunction<Report> report) {
  /** What fault simulation says of some vectors; nothing if there was no search. */
  public record Report(List<Coverage.Faults> faults, List<Coverage.Goal> entries) {}

  /** So many drawn pixels may fill the classes that the cases leave empty, such as overflows. */
  private static final int FILLERS = 8192;

  /** With the others, these keep an 8-bit six-hue design well under 2,000 vectors. */
  private static final int MOST_FOR_PINS = 1000;

  public static Plan of(Circuit circuit, long seed, Search search, Progress progress) {
    Dice dice = new Dice(seed);
    Preimage preimage = new Preimage(circuit.chain(), dice, new Work());
    long deadline = Budgets.ceiling(search);
    Pixels corners = DirectedCases.corners(circuit.chain().input());
    Pixels cases = new Pixels().addAll(corners);
    Pixels nodes = new Pixels();
    for (int index = 0; index < circuit.chain().links().size(); index++) {
      Stage stage = circuit.chain().links().get(index).stage();
      cases.addAll(preimage.of(index, DirectedCases.of(stage)));
      if (stage instanceof Lut3d table) {
        nodes.addAll(preimage.of(index, NodeAim.nodes(table, Budgets.targets(search)), deadline));
      }
    }
    Tally classes =
        new Tally(circuit).add(cases.channels(), cases.size()).add(nodes.channels(), nodes.size());
    cases.addAll(classes.novel(new Sampler(circuit.graph(), cases, dice).draw(FILLERS)));
    if (search == Search.NONE) {
      return new Plan(cases.addAll(nodes).distinct(), count -> new Report(List.of(), List.of()));
    }
    FaultSearch searcher = new FaultSearch(circuit, search, dice);
    Findings findings = searcher.run(cases, nodes, progress);
    Pixels cover = corners.addAll(searcher.cover());
    Pixels vectors = new Pixels().addAll(cover).addAll(cases).addAll(nodes).distinct();
    Grading whole = new Grading(findings);
    whole.add(vectors);
    vectors.addAll(whole.add(findings.entryWitnesses().reversed()));
    vectors.addAll(searcher.pinWitnesses(cover.addAll(cases).distinct()).first(MOST_FOR_PINS));
    Pixels all = vectors.distinct();
    return new Plan(
        all,
        count -> {
          if (count >= all.size()) {
            return whole.within(whole);
          }
          Grading part = new Grading(findings);
          part.add(all.first(count));
          return part.within(whole);
        });
  }
}
