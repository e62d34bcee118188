package huebit.fixedpoint.sim.lanes;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import java.util.Optional;

/** The forms of a graph's signals in one case, and the rules by which each follows from others. */
final class FormRules {
  private final Graph graph;
  private final Form[] forms;

  FormRules(Graph graph) {
    this.graph = graph;
    this.forms = new Form[graph.signals().size()];
  }

  Form get(int id) {
    return forms[id];
  }

  void set(int id, Form form) {
    forms[id] = form;
  }

  /** The form of an operation's result, where those of its operands settle it. */
  Optional<Form> of(Op op) {
    try {
      if (op instanceof Op.Binary binary) {
        return binary(binary, form(binary.a()), form(binary.b()));
      }
      if (op instanceof Op.Shift shift && shift.bits() < Long.SIZE - 1) {
        return Optional.of(Form.ZERO.plus(1L << shift.bits(), form(shift.value())));
      }
      if (op instanceof Op.Select select) {
        return constant(select.index())
            .map(code -> form(select.options().get(select.picked(code))));
      }
      if (op instanceof Op.Read read) {
        // An order that no pixel has may give an address that no pixel has.
        return constant(read.address())
            .filter(read.address().range()::contains)
            .map(
                at -> Form.constant(graph.memory(read.memory()).code(at.intValue(), read.field())));
      }
      return Optional.empty();
    } catch (ArithmeticException tooLarge) {
      return Optional.empty();
    }
  }

  private static Optional<Form> binary(Op.Binary op, Form a, Form b) {
    return switch (op.operator()) {
      case ADD -> Optional.of(a.plus(1, b));
      case SUBTRACT -> Optional.of(a.plus(-1, b));
      case MULTIPLY -> a.isConstant() ? multiple(a, b) : multiple(b, a);
      case MIN -> either(exceeds(b, a, 0), a, exceeds(a, b, 0), b);
      case MAX -> either(exceeds(b, a, 0), b, exceeds(a, b, 0), a);
      case LESS -> bit(exceeds(b, a, 1), exceeds(a, b, 0));
      case AT_MOST -> bit(exceeds(b, a, 0), exceeds(a, b, 1));
      case EQUAL -> bit(a.equals(b), exceeds(a, b, 1) || exceeds(b, a, 1));
      case AND, OR, XOR ->
          a.isConstant() && b.isConstant()
              ? Optional.of(
                  Form.constant(op.operator().apply(a.factor(Form.ONE), b.factor(Form.ONE))))
              : Optional.empty();
    };
  }

  private static Optional<Form> multiple(Form times, Form of) {
    return times.isConstant()
        ? Optional.of(Form.ZERO.plus(times.factor(Form.ONE), of))
        : Optional.empty();
  }

  private static boolean exceeds(Form a, Form b, int margin) {
    return a.plus(-1, b).isAtLeast(margin);
  }

  private static Optional<Form> bit(boolean surelySet, boolean surelyClear) {
    return either(surelySet, Form.constant(1), surelyClear, Form.ZERO);
  }

  private static Optional<Form> either(boolean isFirst, Form first, boolean isSecond, Form second) {
    return isFirst ? Optional.of(first) : isSecond ? Optional.of(second) : Optional.empty();
  }

  private Optional<Long> constant(Signal signal) {
    return Optional.of(form(signal)).filter(Form::isConstant).map(form -> form.factor(Form.ONE));
  }

  private Form form(Signal signal) {
    return forms[signal.id()];
  }
}
