package huebit.rtl.simulate;

import huebit.rtl.testbench.Layout;
import huebit.rtl.tools.Invocation;
import huebit.rtl.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Verilator, with the clock in C++. */
final class Verilator implements Backend {
  private static final List<String> OPTIONS =
      List.of(
          ("--cc --exe --prefix Vtb -DEXTERNAL_CLOCK --no-timing --no-MMD --x-assign unique"
                  + " --x-initial unique -Wno-fatal -Wno-lint -Wno-style -Wwarn-WIDTH --assert"
                  + " --output-split 0")
              .split(" ", -1));

  /**
   * Parsing Verilator's header takes half of a small build, so GCC precompiles it. Clang would
   * refuse the result in any other folder.
   */
  private static final String HEADER_RULES =
      """
      ifeq ($(findstring clang,$(shell $(CXX) --version)),)
      COMPILE = $(CXX) $(CXXFLAGS) $(CPPFLAGS) $(OPT_FAST)
      Vtb__ALL.o: Vtb__ALL.cpp header.h.gch
      \t$(COMPILE) -include header.h -c -o $@ $<
      header.h.gch:
      \t$(COMPILE) -x c++-header -o $@ header.h
      endif
      """;

  @Override
  public List<Tool> tools() {
    return List.of(Tool.VERILATOR, Tool.MAKE, Tool.GXX);
  }

  @Override
  public int heartbeat() {
    return 1 << 12;
  }

  @Override
  public Executable build(Bench bench) throws IOException {
    Path objects = Files.createDirectory(bench.work().resolve("objects"));
    List<String> arguments = new ArrayList<>(OPTIONS);
    arguments.addAll(List.of("--top-module", bench.top(), "--Mdir", objects.toString()));
    arguments.addAll(bench.includes());
    if (bench.waves()) {
      arguments.add("--trace");
    }
    List<String> sources = new ArrayList<>(bench.sources());
    sources.add(Layout.VERILATOR_MAIN);
    for (String source : sources) {
      if (source.matches("(c|tb)/.*\\.(c|h|cpp)")) {
        // Verilator's makefile cannot name a path with a space, as the kit's may have.
        Path name = Path.of(source).getFileName();
        Files.copy(bench.kit().resolve(source), objects.resolve(name));
        if (source.endsWith(".c")) {
          arguments.add(name.toString());
        }
      } else {
        arguments.add(source);
      }
    }
    bench.checkPorts(Backend.compile(Tool.VERILATOR.with(arguments).in(bench.kit())));
    make(objects, bench);
    return settings ->
        new Invocation(objects.resolve("Vtb"), Backend.plusargs(settings)).in(bench.kit());
  }

  private static void make(Path objects, Bench bench) throws IOException {
    String level = bench.fast() ? "-O2" : "-O0";
    RuntimeCache cache = new RuntimeCache(level + (bench.waves() ? " trace" : ""));
    List<String> arguments = new ArrayList<>(List.of("-s", "-f", "Vtb.mk", "VM_PARALLEL_BUILDS=0"));
    if (!bench.fast() && !bench.waves()) {
      Files.writeString(objects.resolve("header.h"), "#include \"verilated.h\"\n");
      Files.writeString(objects.resolve("header.mk"), HEADER_RULES);
      arguments.addAll(List.of("-f", "header.mk"));
    }
    arguments.add("-j" + Runtime.getRuntime().availableProcessors());
    arguments.addAll(List.of("OPT_FAST=" + level, "OPT_GLOBAL=" + level, "OPT_SLOW=-O0"));
    cache.copyTo(objects).forEach(object -> arguments.add("--old-file=" + object));
    // As one of the model's own files, the main program costs no second parse of the headers.
    Backend.compile(
        Tool.MAKE
            .with(arguments)
            .in(objects)
            .environment("MAKEFLAGS", "")
            .environment("VM_FAST", "verilator_main"));
    cache.keepFrom(objects);
  }
}
