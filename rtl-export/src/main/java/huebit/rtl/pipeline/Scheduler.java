package huebit.rtl.pipeline;

import huebit.rtl.netlist.Assignment;
import huebit.rtl.netlist.Net;
import huebit.rtl.pipeline.BlockLogic.Terminal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Shares a block's logic out among stages. It takes the fewest stages that keep to a delay budget,
 * then puts each row of registers where the fewest bits cross. One operation is never split: if it
 * is slower than the budget, it has a stage to itself.
 */
final class Scheduler {
  private static final int UNPLACED = -1;

  private final BlockLogic logic;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Node> inputs;
  private final List<Node> outputs;

  /** A stage, counted from one end of the block, and the delay spent in it. */
  record Time(int stage, int delay) implements Comparable<Time> {
    static final Time START = new Time(0, 0);

    Time after(int logic, int budget) {
      boolean fits = logic == 0 || delay == 0 || delay + logic <= budget;
      return fits ? new Time(stage, delay + logic) : new Time(stage + 1, logic);
    }

    Time latest(Time other) {
      return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public int compareTo(Time other) {
      return stage == other.stage ? delay - other.delay : stage - other.stage;
    }
  }

  private static final class Node {
    final Net net;
    final List<Node> operands = new ArrayList<>();
    final List<Node> users = new ArrayList<>();
    int delay;
    boolean fetch;
    boolean output;
    int stage = UNPLACED;
    int lastStage;

    /** When its logic settles, at the earliest. */
    Time done = Time.START;

    /** The logic from its inputs to the end of the block. */
    Time tail = Time.START;

    Node(Net net) {
      this.net = net;
    }

    Time ready() {
      return fetch ? new Time(done.stage + 1, Delays.ROM_OUTPUT) : done;
    }
  }

  Scheduler(BlockLogic logic) {
    this.logic = logic;
    Map<Net, Node> byNet = new HashMap<>();
    inputs = logic.inputs().stream().map(input -> new Node(input.net())).toList();
    inputs.forEach(input -> byNet.put(input.net, input));
    logic.coefficients().forEach(coefficient -> nodes.add(new Node(coefficient.net())));
    nodes.forEach(node -> byNet.put(node.net, node));
    for (Assignment step : logic.steps()) {
      Node node = new Node(step.target());
      node.delay = Delays.of(step.value());
      node.fetch = step.isFetch();
      step.operands().stream().map(byNet::get).filter(Objects::nonNull).forEach(node.operands::add);
      node.operands.forEach(operand -> operand.users.add(node));
      byNet.put(node.net, node);
      nodes.add(node);
    }
    outputs =
        logic.outputs().stream()
            .map(Terminal::net)
            .map(byNet::get)
            .filter(Objects::nonNull)
            .toList();
    outputs.forEach(output -> output.output = true);
  }

  /** When the last output settles, if the inputs come {@code arrival} into the first stage. */
  Time finish(int budget, int arrival) {
    Time start = new Time(0, arrival);
    inputs.forEach(input -> input.done = start);
    nodes.forEach(node -> node.done = earliest(node, Time.START, budget));
    return outputs.stream().map(Node::ready).reduce(start, Time::latest);
  }

  /** Places everything. Without output registers, the next block goes on in the last stage. */
  Schedule schedule(int budget, int arrival, boolean registered) {
    Time finish = finish(budget, arrival);
    findLastStages(finish.stage, registered ? 0 : Math.max(0, budget - finish.delay), budget);
    inputs.forEach(input -> input.stage = 0);
    nodes.forEach(node -> node.stage = UNPLACED);
    for (int stage = 0; stage < finish.stage; stage++) {
      cutAfter(stage, budget);
    }
    Map<Net, Integer> stages = new HashMap<>();
    inputs.forEach(input -> stages.put(input.net, 0));
    nodes.forEach(node -> stages.put(node.net, node.stage == UNPLACED ? finish.stage : node.stage));
    return new Schedule(logic, stages, finish.stage, registered);
  }

  private static Time earliest(Node node, Time floor, int budget) {
    Time start = floor;
    for (Node operand : node.operands) {
      start = start.latest(operand.ready());
    }
    return start.after(node.delay, budget);
  }

  private void findLastStages(int last, int reserve, int budget) {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      Time tail = node.output ? new Time(0, reserve) : Time.START;
      for (Node user : node.users) {
        tail = tail.latest(user.tail);
      }
      if (node.fetch) {
        tail = new Time(tail.after(Delays.ROM_OUTPUT, budget).stage + 1, 0);
      }
      node.tail = tail.after(node.delay, budget);
      node.lastStage = last - node.tail.stage;
    }
  }

  /** Of the logic that fits in this stage, places what leaves the fewest bits to register. */
  private void cutAfter(int stage, int budget) {
    MinCut cut = new MinCut();
    Map<Node, MinCut.Vertex> candidates = new LinkedHashMap<>();
    for (Node node : nodes) {
      if (node.stage == UNPLACED) {
        node.done = earliest(node, new Time(stage, 0), budget);
        if (node.lastStage <= stage) {
          node.stage = stage;
        } else if (node.done.stage == stage) {
          candidates.put(node, cut.vertex());
        }
      }
    }
    candidates.keySet().stream()
        .flatMap(node -> node.operands.stream())
        .filter(operand -> operand.stage != UNPLACED)
        .distinct()
        .forEach(placed -> addRegister(cut, placed, cut.source, candidates));
    candidates.forEach((node, vertex) -> addRegister(cut, node, vertex, candidates));
    cut.solve();
    candidates.forEach((node, vertex) -> node.stage = vertex.isOnSourceSide() ? stage : UNPLACED);
  }

  /** A value costs its width, once, if it comes before the cut and any user comes after. */
  private static void addRegister(
      MinCut cut, Node node, MinCut.Vertex vertex, Map<Node, MinCut.Vertex> candidates) {
    MinCut.Vertex register = cut.vertex();
    vertex.linkTo(register, node.net.type().width());
    if (node.output) {
      register.linkTo(cut.sink, MinCut.UNBREAKABLE);
    }
    for (Node user : node.users) {
      MinCut.Vertex candidate = candidates.get(user);
      if (candidate != null) {
        register.linkTo(candidate, MinCut.UNBREAKABLE);
        candidate.linkTo(vertex, MinCut.UNBREAKABLE);
      } else if (user.stage == UNPLACED) {
        register.linkTo(cut.sink, MinCut.UNBREAKABLE);
      }
    }
  }
}
