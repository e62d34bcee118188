package huebit.rtl.netlist;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Spells expressions in VHDL-2008. A single unsigned bit is a {@code std_logic}; all else is {@code
 * unsigned} or {@code signed}. Comparisons use the matching operators, which give a {@code
 * std_logic} and stay silent while an empty pipeline holds unknown values.
 */
final class VhdlExpressions {
  private VhdlExpressions() {}

  /** The arms of a chain of choices; any other expression is one arm. */
  static List<String> arms(Expr expr) {
    List<String> arms = new ArrayList<>();
    Expr rest = expr;
    while (rest instanceof Expr.Choice choice) {
      arms.add(of(choice.then()) + " when " + of(choice.condition()) + " else");
      rest = choice.otherwise();
    }
    arms.add(of(rest));
    return arms;
  }

  static String of(Expr expr) {
    if (expr instanceof Operand operand) {
      return operand.type().isBit() ? bit(operand) : vector(operand);
    }
    if (expr instanceof Expr.Sum sum) {
      return sum(sum);
    }
    if (expr instanceof Expr.Product product) {
      return product(product);
    }
    if (expr instanceof Expr.Concatenation joined) {
      return joined.parts().stream().map(VhdlExpressions::joined).collect(joining(" & "));
    }
    if (expr instanceof Expr.Compare compare) {
      return number(compare.a()) + symbol(compare.relation()) + number(compare.b());
    }
    if (expr instanceof Expr.Gate gate) {
      String logic = gate.logic().name().toLowerCase(Locale.ROOT);
      return grouped(gate.a()) + " " + logic + " " + grouped(gate.b());
    }
    if (expr instanceof Expr.Not not) {
      return "not " + grouped(not.bit());
    }
    if (expr instanceof Expr.Word word) {
      return word(word);
    }
    throw new IllegalArgumentException("not an expression but a statement: " + expr);
  }

  /** A literal that takes its type from where it stands, as the choices of a case must. */
  static String bitString(Literal literal) {
    return literal.type().width()
        + (literal.value() < 0 ? "x\"" + literal.hex() : "d\"" + literal.value())
        + "\"";
  }

  static String typeOf(Type type) {
    return type.isBit()
        ? "std_logic"
        : kind(type.signed()) + "(" + (type.width() - 1) + " downto 0)";
  }

  private static String sum(Expr.Sum sum) {
    String sign = sum.subtract() ? " - " : " + ";
    if (sum.a() instanceof Wiring && sum.b() instanceof Wiring carry && isCarry(carry)) {
      return vector(sum.a()) + sign + bit(carry);
    }
    return number(sum.a()) + sign + number(sum.b());
  }

  private static String product(Expr.Product product) {
    String full = vector(product.a()) + " * " + vector(product.b());
    int a = product.a().type().width();
    int b = product.b().type().width();
    int width = product.type().width();
    if (product.type().signed() && Math.max(a, b) == width) {
      // That factor may have lost its top bit. The low bits are right, but resize keeps the sign.
      return "signed(" + resize("unsigned(" + full + ")", width) + ")";
    }
    return a + b == width ? full : resize(full, width);
  }

  private static boolean isCarry(Wiring wiring) {
    return wiring.count() == 1 && wiring.zeros() == 0 && !wiring.signExtends();
  }

  private static String word(Expr.Word word) {
    String rom = word.rom().name();
    String read =
        word.address() instanceof Literal at
            ? rom + "(" + at.value() + ")"
            : rom + "(to_index(" + vector(word.address()) + ", " + word.rom().depth() + "))";
    return word.type().isBit() ? read + "(0)" : cast(read, false, word.type().signed());
  }

  private static String grouped(Expr expr) {
    return expr instanceof Operand || expr instanceof Expr.Not ? of(expr) : "(" + of(expr) + ")";
  }

  /** {@code &} binds more tightly than any logic. */
  private static String joined(Expr part) {
    return part instanceof Operand ? of(part) : "(" + of(part) + ")";
  }

  /** An operand beside a vector of its own type, where a plain integer will do. */
  private static String number(Operand operand) {
    return operand instanceof Literal literal && literal.value() >= 0 && isInteger(literal)
        ? Long.toString(literal.value())
        : vector(operand);
  }

  private static String bit(Operand operand) {
    if (operand instanceof Wiring wiring) {
      return wiring.net().name() + (wiring.net().type().isBit() ? "" : "(" + wiring.low() + ")");
    }
    return "'" + ((Literal) operand).value() + "'";
  }

  private static String vector(Operand operand) {
    Type type = operand.type();
    if (operand instanceof Literal literal) {
      return isInteger(literal)
          ? "to_" + kind(type.signed()) + "(" + literal.value() + ", " + type.width() + ")"
          : kind(type.signed()) + "'(" + bitString(literal) + ")";
    }
    Wiring wiring = (Wiring) operand;
    // The run is resized as what it is, and only then read as the operand's type.
    boolean widens = wiring.count() < type.width();
    boolean signed = widens ? wiring.signExtends() : type.signed();
    String text;
    if (wiring.net().type().isBit()) {
      text =
          cast(
              "to_unsigned(" + wiring.net().name() + ", " + (signed ? 1 : type.width()) + ")",
              false,
              signed);
      text = signed && widens ? resize(text, type.width()) : text;
    } else {
      String range = wiring.spansNet() ? "" : "(" + wiring.high() + " downto " + wiring.low() + ")";
      text = cast(wiring.net().name() + range, wiring.net().type().signed(), signed);
      text = widens ? resize(text, type.width()) : text;
    }
    text = wiring.zeros() > 0 ? "shift_left(" + text + ", " + wiring.zeros() + ")" : text;
    return cast(text, signed, type.signed());
  }

  private static boolean isInteger(Literal literal) {
    return literal.value() >= -Integer.MAX_VALUE && literal.value() <= Integer.MAX_VALUE;
  }

  private static String resize(String value, int width) {
    return "resize(" + value + ", " + width + ")";
  }

  private static String cast(String value, boolean signed, boolean toSigned) {
    return signed == toSigned ? value : kind(toSigned) + "(" + value + ")";
  }

  private static String kind(boolean signed) {
    return signed ? "signed" : "unsigned";
  }

  private static String symbol(Expr.Relation relation) {
    return switch (relation) {
      case LESS -> " ?< ";
      case AT_MOST -> " ?<= ";
      case GREATER -> " ?> ";
      case EQUAL -> " ?= ";
      case UNEQUAL -> " ?/= ";
    };
  }
}
