package huebit.rtl.simulate;

import huebit.rtl.testbench.Layout;
import huebit.rtl.tools.Invocation;
import huebit.rtl.tools.Tool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** GHDL, with any of its code generators. */
final class Ghdl implements Backend {
  @Override
  public List<Tool> tools() {
    return List.of(Tool.GHDL);
  }

  @Override
  public int heartbeat() {
    return 16;
  }

  @Override
  public Layout.Language language() {
    return Layout.Language.VHDL;
  }

  @Override
  public Executable build(Bench bench) {
    Path program = bench.work().resolve("test");
    // Vendors' tools allow std_logic_arith and plain shared variables, and teams' files use them.
    List<String> options =
        List.of("--std=08", "-fsynopsys", "-frelaxed", "--workdir=" + bench.work());
    // Importing, then making, lets GHDL find the order of a team's files.
    Backend.compile(Tool.GHDL.with(join("-i", options, bench.sources())).in(bench.kit()));
    // The mcode generator runs from memory; the others would link a program into the kit.
    boolean links = !Tool.GHDL.with("--version").run().output().contains("mcode");
    List<String> target =
        links ? List.of("-o", program.toString(), bench.top()) : List.of(bench.top());
    Backend.compile(Tool.GHDL.with(join("-m", options, target)).in(bench.kit()));
    return settings -> {
      List<String> run = new ArrayList<>(List.of("--ieee-asserts=disable", "--assert-level=error"));
      settings.forEach((name, value) -> run.add(argument(name, value)));
      if (links) {
        return new Invocation(program, run).in(bench.kit());
      }
      run.add(0, bench.top());
      return Tool.GHDL.with(join("-r", options, run)).in(bench.kit());
    };
  }

  private static String argument(String name, String value) {
    return name.equals("waves")
        ? "--vcd=" + value
        : "-g" + name.toUpperCase(Locale.ROOT) + "=" + (value.isEmpty() ? "true" : value);
  }

  private static List<String> join(String command, List<String> options, List<String> rest) {
    List<String> all = new ArrayList<>(List.of(command));
    all.addAll(options);
    all.addAll(rest);
    return all;
  }
}
