package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.BoxSearch;
import huebit.fixedpoint.fault.Cover;
import huebit.fixedpoint.fault.Dice;
import huebit.fixedpoint.fault.FaultKind;
import huebit.fixedpoint.fault.FaultSimulator;
import huebit.fixedpoint.fault.Findings;
import huebit.fixedpoint.fault.Hunt;
import huebit.fixedpoint.fault.PinHunt;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.fault.Sampler;
import huebit.fixedpoint.fault.Sieve;
import huebit.fixedpoint.fault.Work;
import huebit.io.Progress;
import huebit.model.circuit.Circuit;
import huebit.model.circuit.Link;
import huebit.model.lut.Lut3d;
import huebit.vectors.StimulusOptions.Search;
import huebit.vectors.coverage.StageSignals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Looks for a witness or a proof for every fault of a circuit, the cheap ways first. */
final class FaultSearch {
  private static final int FIRST_DRAW = 1024;
  private static final int MOST_ROUNDS = 400;

  /** Aiming stops after this many rounds in a row that show nothing. */
  private static final int PATIENCE = 48;

  private final Circuit circuit;
  private final Dice dice;
  private final Findings findings;
  private final Work work;
  private final Budgets budgets;
  private final int mostTargets;
  private final long ceiling;
  private final Preimage preimage;

  FaultSearch(Circuit circuit, Search search, Dice dice) {
    this.circuit = circuit;
    this.dice = dice;
    findings = new Findings(new FaultSimulator(circuit.graph(), DesignFaults.of(circuit)));
    work = findings.simulator().work();
    budgets = Budgets.of(circuit, search);
    mostTargets = Budgets.targets(search);
    ceiling = Budgets.ceiling(search);
    preimage = new Preimage(circuit.chain(), dice, work);
  }

  Findings run(Pixels cases, Pixels nodes, Progress progress) {
    Sampler sampler = new Sampler(circuit.graph(), seeds(cases, nodes), dice);
    Hunt hunt = new Hunt(findings, sampler);
    BoxSearch boxes = new BoxSearch(findings);
    List<Runnable> steps =
        List.of(
            () -> findings.tryLogic(sampler.draw(FIRST_DRAW / 8), after(ceiling)),
            boxes::proveAtOnce,
            () -> findings.tryLogic(sampler.draw(FIRST_DRAW).addAll(cases), after(budgets.trial())),
            () -> hunt.broadly(budgets.broad()),
            () -> boxes.settleLogic(budgets.quickProofEach(), budgets.quickProofs()),
            () -> hunt.oneByOne(FaultKind::isAnotherDesign, budgets.designHunt()),
            () -> hunt.oneByOne(kind -> !kind.isAnotherDesign(), budgets.hunt()),
            () -> new Sieve(findings).settleLogic(budgets.sieveEach(), budgets.sieve()),
            () -> boxes.settleLogic(budgets.boxEach(), budgets.boxes()),
            () -> findings.tryEntries(new Pixels().addAll(nodes).addAll(cases), after(ceiling)),
            () -> boxes.settleEntries(0),
            () -> settleOutOfReach(0),
            this::aimAtEntries,
            () -> settleOutOfReach(budgets.fringeCodes()),
            () -> boxes.settleEntries(budgets.entryBoxes()),
            () -> findings.tryLogic(findings.entryWitnesses(), after(budgets.trial())));
    for (int step = 0; step < steps.size(); step++) {
      progress.report("searching for faults", step, steps.size());
      steps.get(step).run();
    }
    progress.report("searching for faults", steps.size(), steps.size());
    return findings;
  }

  Pixels cover() {
    return Cover.of(findings, budgets.cover());
  }

  /** Witnesses for the defects of single pins and the bridges that some vectors miss. */
  Pixels pinWitnesses(Pixels vectors) {
    return PinHunt.beyond(vectors, findings, dice, budgets.pins());
  }

  /** The cases, and about as many of the nodes. */
  private Pixels seeds(Pixels cases, Pixels nodes) {
    Pixels seeds = new Pixels().addAll(cases);
    for (int i = 0; nodes.size() > 0 && i < 4 * cases.size(); i++) {
      seeds.add(nodes, dice.below(nodes.size()));
    }
    return seeds;
  }

  private long after(long budget) {
    return work.done() + budget;
  }

  private void settleOutOfReach(int fringeCodes) {
    for (int stage = 1; stage < circuit.chain().links().size(); stage++) {
      Link link = circuit.chain().links().get(stage);
      Reach reach = new Reach(circuit.chain(), stage, preimage);
      codeAim(stage).settleUnread(reach, findings);
      if (link.stage() instanceof Lut3d table && table.entries().flat().depth() <= mostTargets) {
        new Fringe(table, link.prefix(), reach, findings).settle(fringeCodes);
      }
    }
  }

  private void aimAtEntries() {
    long deadline = after(budgets.aimedEntries());
    long limit = after(ceiling);

    List<Map.Entry<Integer, Aim>> aims = aims();
    int idle = 0;
    for (int round = 0; round < MOST_ROUNDS && idle < PATIENCE && work.done() < deadline; round++) {
      idle++;
      for (Map.Entry<Integer, Aim> aim : aims) {
        Pixels targets = aim.getValue().targets(round, mostTargets);
        work.add(200L * targets.size());
        // Each aim leaves some of the work for the next.
        long share = (limit - work.done()) / 2;
        Pixels pixels = preimage.of(aim.getKey(), targets, after(share / 2));
        if (findings.tryEntries(pixels, after(share)) > 0) {
          idle = 0;
        }
      }
    }
  }

  /** Each with its stage. */
  private List<Map.Entry<Integer, Aim>> aims() {
    List<Map.Entry<Integer, Aim>> aims = new ArrayList<>();
    for (int stage = circuit.chain().links().size() - 1; stage >= 0; stage--) {
      Link link = circuit.chain().links().get(stage);
      if (link.stage() instanceof Lut3d table) {
        aims.add(Map.entry(stage, new NodeAim(table, link.prefix(), findings.openEntries(), dice)));
      }
      aims.add(Map.entry(stage, codeAim(stage)));
    }
    return aims;
  }

  private CodeAim codeAim(int stage) {
    StageSignals signals = new StageSignals(circuit.chain(), circuit.graph(), stage);
    return new CodeAim(signals.inputs(), stage == 0, findings.openEntries(), dice);
  }
}
