package huebit.rtl.netlist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Combinational logic. Every operand already has the type that its operation works in, so the
 * writers never lean on either language's rules for extension.
 */
public sealed interface Expr
    permits Operand,
        Expr.Sum,
        Expr.Product,
        Expr.Concatenation,
        Expr.Compare,
        Expr.Gate,
        Expr.Not,
        Expr.Choice,
        Expr.Case,
        Expr.Word {
  Type type();

  List<Expr> parts();

  /** The same logic on other nets. */
  Expr renamed(UnaryOperator<Net> nets);

  /** Every use of a net. */
  default Stream<Wiring> wirings() {
    return this instanceof Wiring wiring
        ? Stream.of(wiring)
        : parts().stream().flatMap(Expr::wirings);
  }

  enum Relation {
    LESS,
    AT_MOST,
    GREATER,
    EQUAL,
    UNEQUAL
  }

  enum Logic {
    AND,
    OR,
    XOR
  }

  /** {@code a + b} or {@code a - b}, modulo the range of their common type. */
  record Sum(Operand a, boolean subtract, Operand b) implements Expr {
    @Override
    public Type type() {
      return a.type();
    }

    @Override
    public List<Expr> parts() {
      return List.of(a, b);
    }

    @Override
    public Expr renamed(UnaryOperator<Net> nets) {
      return new Sum(a.renamed(nets), subtract, b.renamed(nets));
    }
  }

  /**
   * {@code a * b}, modulo the type's range. The factors have the type's signedness and keep their
   * own widths, up to the type's, so that synthesis sees the true size of the multiplier.
   */
  record Product(Operand a, Operand b, Type type) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(a, b);
    }

    @Override
    public Expr renamed(UnaryOperator<Net> nets) {
      return new Product(a.renamed(nets), b.renamed(nets), type);
    }
  }

  /** Unsigned operands and single bits of logic side by side, from the top down. */
  record Concatenation(List<Expr> parts) implements Expr {
    @Override
    public Type type() {
      return Type.unsigned(parts.stream().mapToInt(part -> part.type().width()).sum());
    }

    @Override
    public Expr renamed(UnaryOperator<Net> nets) {
      return new Concatenation(parts.stream().map(part -> part.renamed(nets)).toList());
    }
  }

  /** Compares two values of one type. */
  record Compare(Operand a, Relation relation, Operand b) implements Expr {
    @Override
    public Type type() {
      return Type.BIT;
    }

    @Override
    public List<Expr> parts() {
      return List.of(a, b);
    }

    @Override
    public Expr renamed(UnaryOperator<Net> nets) {
      return new Compare(a.renamed(nets), relation, b.renamed(nets));
    }
  }

  /** Logic on two single bits. */
  record Gate(Expr a, Logic logic, Expr b) implements Expr {
    @Override
    public Type type() {
      return Type.BIT;
    }

    @Override
    public List<Expr> parts() {
      return List.of(a, b);
    }

    @Override
    public Expr renamed(UnaryOperator<Net> nets) {
      return new Gate(a.renamed(nets), logic, b.renamed(nets));
    }
  }

  /** The opposite of a single bit. */
  record Not(Expr bit) implements Expr {
    @Override
    public Type type() {
      return Type.BIT;
    }

    @Override
    public List<Expr> parts() {
      return List.of(bit);
    }

    @Override
    public Expr renamed(UnaryOperator<Net> nets) {
      return new Not(bit.renamed(nets));
    }
  }

  /** One of two values. It stands alone, or as {@code otherwise} of another. */
  record Choice(Expr condition, Operand then, Expr otherwise) implements Expr {
    @Override
    public Type type() {
      return then.type();
    }

    @Override
    public List<Expr> parts() {
      return List.of(condition, then, otherwise);
    }

    @Override
    public Expr renamed(UnaryOperator<Net> nets) {
      return new Choice(condition.renamed(nets), then.renamed(nets), otherwise.renamed(nets));
    }
  }

  /** The value that some codes of an index pick. */
  record Branch(List<Literal> codes, Operand value) {}

  /** One of several values. It stands alone. */
  record Case(Net index, List<Branch> branches, Operand otherwise) implements Expr {
    @Override
    public Type type() {
      return otherwise.type();
    }

    @Override
    public List<Expr> parts() {
      List<Expr> parts = new ArrayList<>(List.of(index.whole(), otherwise));
      branches.forEach(branch -> parts.add(branch.value));
      return parts;
    }

    @Override
    public Expr renamed(UnaryOperator<Net> nets) {
      return new Case(
          nets.apply(index),
          branches.stream().map(b -> new Branch(b.codes, b.value.renamed(nets))).toList(),
          otherwise.renamed(nets));
    }
  }

  /** A word of a ROM. It stands alone, and goes straight into a register if its address varies. */
  record Word(Rom rom, Operand address, Type type) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(address);
    }

    @Override
    public Expr renamed(UnaryOperator<Net> nets) {
      return new Word(rom, address.renamed(nets), type);
    }
  }
}
