package huebit.rtl.c;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** The right-hand side of one signal's assignment, starting with its white space. */
final class Expression implements Op.Visitor<String> {
  private static final String NEXT_LINE = "\n      ";

  private final Graph graph;
  private final Signal signal;
  private final Names names;
  private final Set<Helper> helpers;

  /** The helper functions that the expression calls are added to {@code helpers}. */
  Expression(Graph graph, Signal signal, Names names, Set<Helper> helpers) {
    this.graph = graph;
    this.signal = signal;
    this.names = names;
    this.helpers = helpers;
  }

  boolean readsMemory() {
    return signal.op() instanceof Op.Read;
  }

  @Override
  public String input(Op.Input op) {
    return " in[" + op.channel() + "]";
  }

  @Override
  public String constant(Op.Constant op) {
    return " " + Names.literal(op.code());
  }

  @Override
  public String binary(Op.Binary op) {
    // Two small literals alone would be added or multiplied as ints.
    String cast = names.isLiteral(op.a()) && names.isLiteral(op.b()) ? "(int64_t)" : "";
    String a = cast + names.of(op.a());
    String b = names.of(op.b());
    return switch (op.operator()) {
      case ADD -> " " + a + " + " + b;
      case SUBTRACT -> " " + a + " - " + b;
      case MULTIPLY -> " " + a + " * " + b;
      case MIN -> call(Helper.LEAST, a, b);
      case MAX -> call(Helper.GREATEST, a, b);
      case LESS -> " " + a + " < " + b;
      case AT_MOST -> " " + a + " <= " + b;
      case EQUAL -> " " + a + " == " + b;
      case AND -> " " + a + " & " + b;
      case OR -> " " + a + " | " + b;
      case XOR -> " " + a + " ^ " + b;
    };
  }

  @Override
  public String shift(Op.Shift op) {
    String value = names.of(op.value());
    return op.bits() == 0 ? " " + value : call(Helper.SCALE, value, op.bits());
  }

  @Override
  public String slice(Op.Slice op) {
    return call(Helper.BITS_OF, names.of(op.value()), op.lowest(), op.width());
  }

  @Override
  public String round(Op.Round op) {
    return call(Helper.of(op.mode()), names.of(op.value()), op.dropped());
  }

  @Override
  public String fit(Op.Fit op) {
    Format format = signal.format();
    String value = names.of(op.value());
    if (Range.of(format).contains(op.value().range())) {
      return " " + value;
    }
    return call(
        op.overflow() == Overflow.WRAP ? Helper.WRAP : Helper.SATURATE,
        value,
        Names.literal(format.minCode()),
        Names.literal(format.maxCode()));
  }

  @Override
  public String select(Op.Select op) {
    String index = names.of(op.index());
    int last = op.options().size() - 1;
    String gap = last > 1 ? NEXT_LINE : " ";
    StringBuilder text = new StringBuilder();
    for (int option = 0; option < last; option++) {
      text.append(gap).append(index).append(" == ").append(Names.literal(op.first() + option));
      text.append(" ? ").append(names.of(op.options().get(option))).append(" :");
    }
    return text + gap + names.of(op.options().get(last));
  }

  @Override
  public String read(Op.Read op) {
    String word = " m->" + Names.identifier(op.memory()) + "[" + names.of(op.address()) + "]";
    return graph.memory(op.memory()).fields().size() == 1 ? word : word + "[" + op.field() + "]";
  }

  private String call(Helper helper, Object... arguments) {
    helpers.add(helper);
    if (helper.isRounding()) {
      helpers.add(Helper.of(Rounding.FLOOR));
    }
    return Arrays.stream(arguments)
        .map(String::valueOf)
        .collect(Collectors.joining(", ", " " + helper.function() + "(", ")"));
  }
}
