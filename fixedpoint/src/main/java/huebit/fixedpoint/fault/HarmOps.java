package huebit.fixedpoint.fault;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.graph.Signal;
import java.util.BitSet;

/** How far an operation's result can be off, from how far its operands can. */
record HarmOps(RangeProof proof, Format format) implements Op.Visitor<Harm> {
  @Override
  public Harm input(Op.Input op) {
    return Harm.NONE;
  }

  @Override
  public Harm constant(Op.Constant op) {
    return Harm.NONE;
  }

  @Override
  public Harm binary(Op.Binary op) {
    Span a = error(op.a());
    Span b = error(op.b());
    return switch (op.operator()) {
      case ADD -> new Harm(a.plus(b), Math.min(kept(op.a(), op.b()), kept(op.b(), op.a())));
      case SUBTRACT -> new Harm(a.minus(b), kept(op.a(), op.b()));
      // a'b' - ab = (a' - a) b' + a (b' - b)
      case MULTIPLY -> Harm.of(a.times(proof.faulty(op.b())).plus(proof.sound(op.a()).times(b)));
      case MIN, MAX -> extreme(op);
      default -> Harm.ANY;
    };
  }

  @Override
  public Harm shift(Op.Shift op) {
    Harm harm = proof.harm(op.value());
    return new Harm(
        harm.error().shiftedLeft(op.bits()), Math.min(Long.SIZE, harm.bits() + op.bits()));
  }

  @Override
  public Harm slice(Op.Slice op) {
    Harm harm = proof.harm(op.value());
    return harm.bits() <= op.lowest() || harm.error().zeros() >= op.lowest() + op.width()
        ? Harm.NONE
        : Harm.ANY;
  }

  @Override
  public Harm round(Op.Round op) {
    Span sound = proof.sound(op.value());
    return RoundingHarm.passed(op, sound, proof.faulty(op.value()), proof.harm(op.value()));
  }

  @Override
  public Harm fit(Op.Fit op) {
    Harm harm = proof.harm(op.value());
    if (proof.sound(op.value()).fits(format) && proof.faulty(op.value()).fits(format)) {
      return harm;
    }
    return Harm.of(
        op.overflow() == Overflow.WRAP
            ? harm.error().lowest(format.width())
            : harm.error().join(Span.ZERO).filled());
  }

  @Override
  public Harm select(Op.Select op) {
    BitSet sound = SpanOps.picked(op, proof.sound(op.index()));
    Signal first = op.options().get(sound.nextSetBit(0));
    if (proof.harm(op.index()).isNone()) {
      Harm harm = proof.harm(first);
      for (int i = sound.nextSetBit(0); i >= 0; i = sound.nextSetBit(i + 1)) {
        harm = harm.join(proof.harm(op.options().get(i)));
      }
      return harm;
    }
    // A wrong index does no harm of its own if all that it can pick are sound and equal.
    sound.or(SpanOps.picked(op, proof.faulty(op.index())));
    return sound.stream()
            .mapToObj(op.options()::get)
            .allMatch(option -> proof.areEqual(option, first) && proof.harm(option).isNone())
        ? Harm.NONE
        : Harm.ANY;
  }

  @Override
  public Harm read(Op.Read op) {
    return proof.harm(op.address()).isNone() ? Harm.NONE : Harm.ANY;
  }

  private Span error(Signal signal) {
    return proof.harm(signal).error();
  }

  /** Wrong low bits carry nowhere when they meet the clear bits of a sound term. */
  private int kept(Signal wrong, Signal other) {
    int bits = proof.harm(wrong).bits();
    return proof.harm(other).isNone() && proof.sound(other).zeros() >= bits ? bits : Long.SIZE;
  }

  private Harm extreme(Op.Binary op) {
    boolean least = op.operator() == Operator.MIN;
    if (isAlwaysBelow(op.a(), op.b())) {
      return proof.harm(least ? op.a() : op.b());
    }
    if (isAlwaysBelow(op.b(), op.a())) {
      return proof.harm(least ? op.b() : op.a());
    }
    return Harm.of(error(op.a()).join(error(op.b())).filled());
  }

  private boolean isAlwaysBelow(Signal a, Signal b) {
    return proof.sound(a).max() <= proof.sound(b).min()
        && proof.faulty(a).max() <= proof.faulty(b).min();
  }
}
