package huebit.rtl.c;

import huebit.fixedpoint.graph.Block;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import huebit.io.output.Templates;
import huebit.model.Design;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A design as C99 that is also valid C++: one function for each block, on 64-bit codes. No signed
 * value overflows, and none is shifted, masked or narrowed while it may be negative.
 */
public final class CModel {
  private static final Templates TEMPLATES = new Templates(CModel.class);

  private final Graph graph;
  private final Names names;
  private final Map<String, Object> values = new HashMap<>();

  /** A member of the structure that holds a trace. */
  public record Member(String name, String format) {}

  /** The function of one block. */
  public record Function(
      String name, String purpose, boolean readsMemory, List<Member> members, List<String> body) {}

  /** A channel of the pixel, with the member that holds it. */
  public record Channel(String name, String member) {}

  public CModel(Design design) {
    graph = design.circuit().flatGraph();
    names = new Names(graph);
    Set<Helper> helpers = EnumSet.noneOf(Helper.class);
    values.put("name", design.name());
    values.put("macro", design.name().toUpperCase(Locale.ROOT));
    values.put("input", design.input());
    values.put("output", design.output());
    values.put("inputWidth", design.input().width());
    values.put("outputWidth", design.output().width());
    values.put("inputMin", design.input().minCode());
    values.put("inputMax", design.input().maxCode());
    values.put("inputs", channels(graph.inputs()));
    values.put("outputs", channels(graph.outputs()));
    values.put("tables", graph.memories().stream().map(Table::of).toList());
    values.put("blocks", graph.blocks().stream().map(block -> function(block, helpers)).toList());
    values.put("helpers", new TreeSet<>(helpers).stream().map(Helper::definition).toList());
  }

  public String header() {
    return TEMPLATES.fill("model.h.ftl", values);
  }

  /** Tables can have millions of words, so they are streamed between the two parts. */
  public void writeSource(Writer out) throws IOException {
    out.write(TEMPLATES.fill("model.c.ftl", values));
    for (var memory : graph.memories()) {
      Table.of(memory).define(memory, out);
    }
    out.write(TEMPLATES.fill("memories.c.ftl", values));
  }

  public String dpiWrapper() {
    return TEMPLATES.fill("dpi.c.ftl", values);
  }

  public String dpiPackage() {
    return TEMPLATES.fill("dpi_pkg.sv.ftl", values);
  }

  private List<Channel> channels(List<Signal> signals) {
    return signals.stream().map(s -> new Channel(s.name(), Names.identifier(s.name()))).toList();
  }

  private Function function(Block block, Set<Helper> helpers) {
    List<Member> members = new ArrayList<>();
    List<String> body = new ArrayList<>();
    boolean readsMemory = false;
    for (Signal signal : graph.signalsOf(block)) {
      if (names.isLiteral(signal)) {
        continue;
      }
      Expression expression = new Expression(graph, signal, names, helpers);
      String value = signal.op().accept(expression);
      readsMemory |= expression.readsMemory();
      if (names.isMember(signal)) {
        members.add(new Member(Names.identifier(signal.name()), signal.format().toString()));
      }
      body.add((names.isMember(signal) ? "" : "const int64_t ") + names.of(signal) + " =" + value);
    }
    return new Function(block.name(), block.purpose(), readsMemory, members, body);
  }
}
