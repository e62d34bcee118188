package huebit.rtl.netlist;

import huebit.rtl.netlist.Expr.Logic;
import huebit.rtl.netlist.Expr.Relation;

/** Builds expressions: it brings operands to one type, and leaves out what constants decide. */
public final class Exprs {
  private Exprs() {}

  public static Expr sum(Operand a, boolean subtract, Operand b, Type type) {
    Operand left = a.as(type);
    Operand right = b.as(type);
    if (left instanceof Literal x && right instanceof Literal y) {
      return new Literal(subtract ? x.value() - y.value() : x.value() + y.value(), type);
    }
    if (isZero(right) || (isZero(left) && !subtract)) {
      return isZero(right) ? left : right;
    }
    return type.isBit() ? gate(left, Logic.XOR, right) : new Expr.Sum(left, subtract, right);
  }

  public static Expr product(Operand a, Operand b, Type type) {
    Operand left = factor(a, type);
    Operand right = factor(b, type);
    if (left instanceof Literal x && right instanceof Literal y) {
      return new Literal(x.value() * y.value(), type);
    }
    return type.isBit() ? gate(left, Logic.AND, right) : new Expr.Product(left, right, type);
  }

  public static Expr compare(Operand a, Relation relation, Operand b) {
    if (a instanceof Literal x && b instanceof Literal y) {
      return holds(x.value(), relation, y.value()) ? Literal.HIGH : Literal.LOW;
    }
    Type common = a.type().union(b.type());
    return new Expr.Compare(a.as(common), relation, b.as(common));
  }

  /** Whether any of {@code count} bits differs from {@code level}, which is 0 or 1. */
  public static Expr anyDiffers(Operand value, int lowest, int count, int level) {
    if (count <= 0) {
      return Literal.LOW;
    }
    Operand bits = value.bits(lowest, Type.unsigned(count));
    if (count == 1) {
      return level == 0 ? bits : not(bits);
    }
    return compare(bits, Relation.UNEQUAL, new Literal(-level, bits.type()));
  }

  public static Expr and(Expr a, Expr b) {
    return gate(a, Logic.AND, b);
  }

  public static Expr or(Expr a, Expr b) {
    return gate(a, Logic.OR, b);
  }

  public static Expr gate(Expr a, Logic logic, Expr b) {
    if (b instanceof Literal) {
      return switch (logic) {
        case AND -> isZero(b) ? b : a;
        case OR -> isZero(b) ? a : b;
        case XOR -> isZero(b) ? a : not(a);
      };
    }
    return a instanceof Literal ? gate(b, logic, a) : new Expr.Gate(a, logic, b);
  }

  public static Expr not(Expr bit) {
    if (bit instanceof Literal) {
      return isZero(bit) ? Literal.HIGH : Literal.LOW;
    }
    return bit instanceof Expr.Not twice ? twice.bit() : new Expr.Not(bit);
  }

  public static Expr choice(Expr condition, Operand then, Expr otherwise) {
    if (condition instanceof Literal || then.equals(otherwise)) {
      return isZero(condition) ? otherwise : then;
    }
    return new Expr.Choice(condition, then, otherwise);
  }

  private static Operand factor(Operand value, Type product) {
    Type own = value.type();
    // A signed factor of an unsigned product extends with its sign, which needs the full width.
    int width =
        own.signed() == product.signed()
            ? own.width()
            : product.signed() ? own.width() + 1 : product.width();
    return value.as(new Type(Math.min(width, product.width()), product.signed()));
  }

  private static boolean holds(long a, Relation relation, long b) {
    return switch (relation) {
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case GREATER -> a > b;
      case EQUAL -> a == b;
      case UNEQUAL -> a != b;
    };
  }

  private static boolean isZero(Expr value) {
    return value instanceof Literal literal && literal.value() == 0;
  }
}
