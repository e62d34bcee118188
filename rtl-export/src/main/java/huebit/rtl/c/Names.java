package huebit.rtl.c;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import java.util.HashSet;
import java.util.Set;

/** How C refers to a signal: as a literal, a member of the trace, or a local constant. */
final class Names {
  /** The keywords and standard macros that are also plausible names in a circuit. */
  private static final Set<String> RESERVED =
      Set.of(
          "and",
          "auto",
          "case",
          "char",
          "class",
          "const",
          "default",
          "double",
          "errno",
          "float",
          "int",
          "linux",
          "long",
          "new",
          "not",
          "or",
          "register",
          "short",
          "signed",
          "switch",
          "this",
          "unix",
          "unsigned",
          "xor");

  private final Set<Signal> members = new HashSet<>();

  Names(Graph graph) {
    members.addAll(graph.inputs());
    members.addAll(graph.outputs());
    graph.blocks().forEach(block -> members.addAll(graph.outputsOf(block)));
    graph.signals().stream().filter(Signal::isNamed).forEach(members::add);
  }

  static String identifier(String name) {
    return RESERVED.contains(name) ? name + "_" : name;
  }

  static String literal(long code) {
    return Math.abs(code) <= Short.MAX_VALUE
        ? Long.toString(code)
        : (code < 0 ? "-" : "") + "INT64_C(" + Math.abs(code) + ")";
  }

  boolean isMember(Signal signal) {
    return members.contains(signal);
  }

  boolean isLiteral(Signal signal) {
    return signal.op() instanceof Op.Constant && !isMember(signal);
  }

  String of(Signal signal) {
    if (isLiteral(signal)) {
      return literal(signal.range().min());
    }
    return (isMember(signal) ? "s->" : "") + identifier(signal.name());
  }
}
