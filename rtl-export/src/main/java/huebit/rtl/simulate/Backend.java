package huebit.rtl.simulate;

import huebit.io.BadInputException;
import huebit.rtl.Simulation.Engine;
import huebit.rtl.testbench.Layout;
import huebit.rtl.tools.Invocation;
import huebit.rtl.tools.Outcome;
import huebit.rtl.tools.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One simulator's way to build a testbench and to start it. */
interface Backend {
  /**
   * A testbench with all that it needs.
   *
   * @param kit the folder in which it is built and run
   * @param work where the products go
   * @param sources in order of dependence; relative to the kit, or absolute
   * @param fast whether a slower build pays
   * @param warn hears of each port whose width is not the one that the testbench has
   */
  record Bench(
      Path kit,
      Path work,
      String top,
      List<String> sources,
      boolean waves,
      boolean fast,
      Consumer<String> warn) {
    /** Verilog pads or cuts such a port, and the compiler only mentions it. */
    void checkPorts(String compilerOutput) {
      compilerOutput
          .lines()
          .filter(line -> line.matches(".*\\b" + top + "\\.s?v:.*[Pp]ort .* expects \\d+ bits.*"))
          .forEach(
              line ->
                  warn.accept(
                      "the device's width differs: "
                          + line.replaceFirst(".*\\.s?v:[\\d:]+ (warning: )?", "")));
    }

    /** The folders in which a team's files may have their include files. */
    List<String> includes() {
      return sources.stream()
          .map(Path::of)
          .filter(Path::isAbsolute)
          .map(file -> "-I" + file.getParent())
          .distinct()
          .toList();
    }
  }

  /** A built testbench. Settings are named as its plusargs are; a flag has an empty value. */
  @FunctionalInterface
  interface Executable {
    Invocation start(Map<String, String> settings);
  }

  static Backend of(Engine engine) {
    return switch (engine) {
      case IVERILOG -> new Icarus();
      case VERILATOR, DPI -> new Verilator();
      case GHDL -> new Ghdl();
      case C -> new Gcc();
    };
  }

  List<Tool> tools();

  /** Clocks between two reports of progress: few enough that silence means a hang. */
  int heartbeat();

  Executable build(Bench bench) throws IOException;

  default Layout.Language language() {
    return Layout.Language.VERILOG;
  }

  static List<String> plusargs(Map<String, String> settings) {
    return settings.entrySet().stream()
        .map(s -> "+" + s.getKey() + (s.getValue().isEmpty() ? "" : "=" + s.getValue()))
        .toList();
  }

  /** Runs a compiler and returns what it says. Its first complaints are the ones that matter. */
  static String compile(Invocation compiler) {
    Outcome outcome = compiler.run();
    if (!outcome.succeeded()) {
      StringBuilder text =
          new StringBuilder("the test does not build; " + outcome.program() + " says:");
      outcome
          .output()
          .lines()
          .dropWhile(line -> outcome.output().contains("%Error") && !line.startsWith("%Error"))
          .limit(20)
          .forEach(line -> text.append("\n  ").append(line));
      throw new BadInputException(text.toString());
    }
    return outcome.output();
  }
}
