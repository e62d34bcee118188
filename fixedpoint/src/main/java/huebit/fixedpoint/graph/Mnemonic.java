package huebit.fixedpoint.graph;

/** The word that ends the name of a signal which the circuit left unnamed. */
final class Mnemonic implements Op.Visitor<String> {
  private Mnemonic() {}

  static String of(Op op) {
    return op.accept(new Mnemonic());
  }

  @Override
  public String input(Op.Input op) {
    return "in";
  }

  @Override
  public String constant(Op.Constant op) {
    return "const";
  }

  @Override
  public String binary(Op.Binary op) {
    return switch (op.operator()) {
      case ADD -> "add";
      case SUBTRACT -> "diff";
      case MULTIPLY -> "mul";
      case MIN -> "min";
      case MAX -> "max";
      case LESS -> "lt";
      case AT_MOST -> "le";
      case EQUAL -> "eq";
      case AND -> "and";
      case OR -> "or";
      case XOR -> "xor";
    };
  }

  @Override
  public String shift(Op.Shift op) {
    return "scaled";
  }

  @Override
  public String slice(Op.Slice op) {
    return "bits";
  }

  @Override
  public String round(Op.Round op) {
    return "rounded";
  }

  @Override
  public String fit(Op.Fit op) {
    return "fitted";
  }

  @Override
  public String select(Op.Select op) {
    return "mux";
  }

  @Override
  public String read(Op.Read op) {
    return "word";
  }
}
