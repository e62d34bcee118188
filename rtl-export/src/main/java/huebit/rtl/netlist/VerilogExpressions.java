package huebit.rtl.netlist;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** Spells expressions in Verilog-2005, with every width explicit. */
final class VerilogExpressions {
  private VerilogExpressions() {}

  /** The arms of a chain of choices; any other expression is one arm. */
  static List<String> arms(Expr expr) {
    List<String> arms = new ArrayList<>();
    Expr rest = expr;
    while (rest instanceof Expr.Choice choice) {
      arms.add(grouped(choice.condition()) + " ? " + of(choice.then()) + " :");
      rest = choice.otherwise();
    }
    arms.add(rest instanceof Expr.Compare ? grouped(rest) : of(rest));
    return arms;
  }

  static String of(Expr expr) {
    if (expr instanceof Literal literal) {
      return literal(literal);
    }
    if (expr instanceof Wiring wiring) {
      return wiring(wiring);
    }
    if (expr instanceof Expr.Sum sum) {
      return of(sum.a()) + (sum.subtract() ? " - " : " + ") + of(sum.b());
    }
    if (expr instanceof Expr.Product product) {
      return number(product.a()) + " * " + number(product.b());
    }
    if (expr instanceof Expr.Concatenation joined) {
      return joined.parts().stream().map(VerilogExpressions::of).collect(joining(", ", "{", "}"));
    }
    if (expr instanceof Expr.Compare compare) {
      return number(compare.a()) + symbol(compare.relation()) + number(compare.b());
    }
    if (expr instanceof Expr.Gate gate) {
      return grouped(gate.a()) + symbol(gate.logic()) + grouped(gate.b());
    }
    if (expr instanceof Expr.Not not) {
      return "~" + grouped(not.bit());
    }
    if (expr instanceof Expr.Word word) {
      Object address = word.address() instanceof Literal at ? at.value() : number(word.address());
      return word.rom().name() + "[" + address + "]";
    }
    throw new IllegalArgumentException("not an expression but a statement: " + expr);
  }

  /** Some of a net's bits. */
  static String slice(Net net, int high, int low) {
    if (high - low + 1 == net.type().width()) {
      return net.name();
    }
    return net.name() + "[" + high + (high == low ? "" : ":" + low) + "]";
  }

  private static String grouped(Expr expr) {
    return expr instanceof Operand || expr instanceof Expr.Not ? of(expr) : "(" + of(expr) + ")";
  }

  /** An operand where its signedness counts; slices and concatenations are unsigned in Verilog. */
  private static String number(Operand operand) {
    if (!(operand instanceof Wiring wiring)) {
      return of(operand);
    }
    boolean bare = wiring.spansNet() && wiring.count() == wiring.type().width();
    boolean signed = bare && wiring.net().type().signed();
    if (signed == wiring.type().signed()) {
      return of(wiring);
    }
    return (signed ? "$unsigned(" : "$signed(") + of(wiring) + ")";
  }

  private static String literal(Literal literal) {
    Type type = literal.type();
    if (type.isBit()) {
      return "1'b" + literal.value();
    }
    // A minus sign would apply after Verilog has widened the number, and spoil the lowest one.
    return type.width()
        + (type.signed() ? "'s" : "'")
        + (literal.value() < 0 ? "h" + literal.hex() : "d" + literal.value());
  }

  private static String wiring(Wiring wiring) {
    List<String> parts = new ArrayList<>();
    int extension = wiring.extension();
    if (extension > 0 && wiring.signExtends()) {
      String sign = slice(wiring.net(), wiring.high(), wiring.high());
      parts.add(extension == 1 ? sign : "{" + extension + "{" + sign + "}}");
    } else if (extension > 0) {
      parts.add(extension + "'b0");
    }
    parts.add(slice(wiring.net(), wiring.high(), wiring.low()));
    if (wiring.zeros() > 0) {
      parts.add(wiring.zeros() + "'b0");
    }
    return parts.size() == 1 ? parts.get(0) : "{" + String.join(", ", parts) + "}";
  }

  private static String symbol(Expr.Relation relation) {
    return switch (relation) {
      case LESS -> " < ";
      case AT_MOST -> " <= ";
      case GREATER -> " > ";
      case EQUAL -> " == ";
      case UNEQUAL -> " != ";
    };
  }

  private static String symbol(Expr.Logic logic) {
    return switch (logic) {
      case AND -> " & ";
      case OR -> " | ";
      case XOR -> " ^ ";
    };
  }
}
