package huebit.rtl.simulate;

import huebit.rtl.tools.Invocation;
import huebit.rtl.tools.Tool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The C model and its test program. */
final class Gcc implements Backend {
  @Override
  public List<Tool> tools() {
    return List.of(Tool.GCC);
  }

  @Override
  public int heartbeat() {
    return 1 << 16;
  }

  @Override
  public Executable build(Bench bench) {
    Path program = bench.work().resolve("test");
    List<String> arguments =
        new ArrayList<>(
            List.of("-std=c99", bench.fast() ? "-O2" : "-O0", "-Ic", "-o", program.toString()));
    arguments.addAll(bench.sources());
    Backend.compile(Tool.GCC.with(arguments).in(bench.kit()));
    return settings -> new Invocation(program, Backend.plusargs(settings)).in(bench.kit());
  }
}
