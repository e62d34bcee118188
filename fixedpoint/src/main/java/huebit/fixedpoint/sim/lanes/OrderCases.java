package huebit.fixedpoint.sim.lanes;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.graph.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds shortcuts in a graph that sorts three signals. Once their order is known, comparisons and
 * selections fall away and many signals are linear in the lowest value and the two gaps; so each is
 * a few products whose factors depend on the order. The factors come from the six strict orders. At
 * a tie the graph may select otherwise, so a shortcut stands in for its signal only if the two are
 * shown to be equal in each of the seven orders with ties as well.
 */
final class OrderCases {
  /** Each signal's form at one kind of tie, in the graph and as its shortcut computes it. */
  private record Tie(Ordering ordering, FormRules exact, FormRules shortcut) {}

  private final Graph graph;
  private final Algebra lanes;
  private final Masks masks;
  private final List<Signal> triple;
  private final List<FormRules> strict;
  private final List<Tie> ties;

  /** By signal id: nodes that equal their signals in every strict order. */
  private final List<Node> shortcuts = new ArrayList<>();

  private Optional<SortedLanes> sorted = Optional.empty();

  OrderCases(Graph graph, List<Signal> triple, Algebra lanes, Masks masks) {
    this.graph = graph;
    this.triple = triple;
    this.lanes = lanes;
    this.masks = masks;
    strict = Ordering.STRICT.stream().map(ordering -> new FormRules(graph)).toList();
    ties =
        Ordering.TIED.stream()
            .map(ordering -> new Tie(ordering, new FormRules(graph), new FormRules(graph)))
            .toList();
  }

  /** The first three different signals, of at most 32 bits, whose minimum the graph takes. */
  static Optional<List<Signal>> triple(Graph graph) {
    return graph.signals().stream()
        .map(signal -> minimumOf(signal).flatMap(OrderCases::minimumOf).toList())
        .filter(operands -> operands.size() == 3 && operands.stream().distinct().count() == 3)
        .filter(operands -> operands.stream().allMatch(OrderCases::isSortable))
        .findFirst();
  }

  /** Takes each signal in turn, with its plain node, and gives the node to use for it. */
  Node next(Signal signal, Node plain) {
    Optional<Node> shortcut =
        plain.isConstant() ? Optional.empty() : sorted.flatMap(by -> shortcut(signal, by));
    shortcuts.add(shortcut.orElse(plain));
    if (shortcut.isEmpty()) {
      Form form = plain.isConstant() ? Form.constant(plain.value()) : Form.of(signal.id());
      Stream.concat(
              strict.stream(), ties.stream().flatMap(tie -> Stream.of(tie.exact(), tie.shortcut())))
          .forEach(rules -> rules.set(signal.id(), form));
    }
    if (sorted.isEmpty() && triple.stream().allMatch(value -> value.id() <= signal.id())) {
      sort();
    }
    return shortcut
        .filter(node -> holdsAtTies(signal))
        .map(node -> lanes.within(node, signal.range()))
        .orElse(plain);
  }

  private void sort() {
    List<Node> values = triple.stream().map(value -> shortcuts.get(value.id())).toList();
    sorted = Optional.of(new SortedLanes(lanes, masks, values));
    for (int which = 0; which < triple.size(); which++) {
      int id = triple.get(which).id();
      for (int order = 0; order < strict.size(); order++) {
        strict.get(order).set(id, Ordering.STRICT.get(order).value(which));
      }
      for (Tie tie : ties) {
        tie.exact().set(id, tie.ordering().value(which));
        tie.shortcut().set(id, tie.ordering().value(which));
      }
    }
  }

  /** If there is one, every form of the signal is set. */
  private Optional<Node> shortcut(Signal signal, SortedLanes by) {
    int id = signal.id();
    for (FormRules rules : strict) {
      rules.set(id, rules.of(signal.op()).orElse(Form.of(id)));
    }
    for (Tie tie : ties) {
      tie.exact().set(id, tie.exact().of(signal.op()).orElse(Form.of(id)));
    }
    List<Form> forms = strict.stream().map(rules -> rules.get(id)).toList();
    if (forms.contains(Form.of(id))) {
      return extreme(signal);
    }
    Form first = forms.get(0);
    boolean ignoresOrder =
        !first.isConstant()
            && first.factors().keySet().stream().allMatch(term -> term >= Form.ONE)
            && forms.stream().allMatch(first::equals);
    try {
      return ignoresOrder ? Optional.empty() : linear(signal, filled(forms), by);
    } catch (ArithmeticException tooLarge) {
      return Optional.empty();
    }
  }

  private Optional<Node> linear(Signal signal, List<Form> forms, SortedLanes by) {
    for (Tie tie : ties) {
      Form sum = Form.ZERO;
      for (Map.Entry<Integer, Long> factor :
          forms.get(tie.ordering().strictIndex()).factors().entrySet()) {
        int term = factor.getKey();
        sum =
            sum.plus(
                factor.getValue(), term < 0 ? tie.ordering().term(term) : tie.shortcut().get(term));
      }
      tie.shortcut().set(signal.id(), sum);
    }
    // Forms are whole numbers, which a node that may wrap around is not.
    return Optional.of(by.sum(forms, shortcuts::get))
        .filter(node -> !node.range().equals(Intervals.ANY));
  }

  /** In an order where a signal is zero any factor will do, and that of another order is free. */
  private List<Form> filled(List<Form> forms) {
    List<Form> filled = new ArrayList<>(forms);
    for (Form form : forms) {
      for (int term : form.factors().keySet()) {
        for (int order = 0; term >= 0 && order < forms.size(); order++) {
          if (strict.get(order).get(term).equals(Form.ZERO)
              && filled.get(order).factor(term) == 0) {
            filled.set(order, filled.get(order).plus(form.factor(term), Form.of(term)));
          }
        }
      }
    }
    return filled;
  }

  /** A minimum or maximum of shortcuts can be right at a tie even where they are not. */
  private Optional<Node> extreme(Signal signal) {
    if (!(signal.op() instanceof Op.Binary op)
        || (op.operator() != Operator.MIN && op.operator() != Operator.MAX)) {
      return Optional.empty();
    }
    for (Tie tie : ties) {
      boolean alike = holdsAt(tie, op.a()) && holdsAt(tie, op.b());
      Form unknown = Form.of(alike ? signal.id() : graph.signals().size() + signal.id());
      tie.shortcut().set(signal.id(), tie.shortcut().of(op).orElse(unknown));
    }
    Node a = shortcuts.get(op.a().id());
    Node b = shortcuts.get(op.b().id());
    return Optional.of(op.operator() == Operator.MIN ? masks.min(a, b) : masks.max(a, b));
  }

  private boolean holdsAtTies(Signal signal) {
    return ties.stream().allMatch(tie -> holdsAt(tie, signal));
  }

  private static boolean holdsAt(Tie tie, Signal signal) {
    return tie.exact().get(signal.id()).equals(tie.shortcut().get(signal.id()));
  }

  /** The operands of a minimum; any other signal is the minimum of itself. */
  private static Stream<Signal> minimumOf(Signal signal) {
    return signal.op() instanceof Op.Binary op && op.operator() == Operator.MIN
        ? Stream.of(op.a(), op.b())
        : Stream.of(signal);
  }

  private static boolean isSortable(Signal signal) {
    return signal.width() <= Integer.SIZE && !(signal.op() instanceof Op.Constant);
  }
}
