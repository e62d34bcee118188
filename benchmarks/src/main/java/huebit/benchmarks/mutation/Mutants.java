package huebit.benchmarks.mutation;

import huebit.rtl.tools.Invocation;
import huebit.rtl.tools.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Yosys's mutants of a kit's Verilog, in one circuit that selects them by number, from 1 on. */
final class Mutants {
  /** A changed clock is a race, and a memory without a clock has no use for its other controls. */
  private static final String LEFT_OUT = ".* -port (CLK|RD_CLK|RD_EN|RD_ARST|RD_SRST) .*";

  /** The first wrong beat under the kit's vectors and under random ones; -1 if there is none. */
  record Fate(int mutant, long inKit, long inRandom) {}

  private final Path kit;
  private final List<String> mutations;

  Mutants(Path kit, String top, int count, long seed) throws IOException {
    this.kit = kit;
    String load =
        "read_verilog rtl/" + top + ".v; prep -flatten -top " + top + "; rename -top mutants; ";
    yosys(load + "mutate -list " + 2 * count + " -seed " + seed + " -o listed.ys");
    mutations =
        Files.readAllLines(kit.resolve("listed.ys")).stream()
            .filter(line -> !line.matches(LEFT_OUT))
            .limit(count)
            .toList();
    Files.write(
        kit.resolve("chosen.ys"),
        IntStream.rangeClosed(1, mutations.size())
            .mapToObj(mutant -> mutation(mutant) + " -ctrl chosen 16 " + mutant)
            .toList());
    yosys(
        load
            + "script chosen.ys; opt_clean -purge; write_verilog -noattr mutants.v; "
            + "memory_map; techmap; dffunmap; aigmap; setundef -zero; "
            + "write_aiger -ascii -map mutants.map mutants.aag");
  }

  /** Yosys's command for a mutant. */
  String mutation(int mutant) {
    return mutations.get(mutant - 1);
  }

  Aiger gates() throws IOException {
    return new Aiger(kit.resolve("mutants.aag"), kit.resolve("mutants.map"));
  }

  /** Runs each mutant in Verilator, on the kit's vectors and on so many random ones. */
  List<Fate> simulate(int inputBits, int random) throws IOException {
    for (String name : List.of("bench.sv", "bench.cpp")) {
      try (InputStream in = Objects.requireNonNull(Mutants.class.getResourceAsStream(name))) {
        Files.copy(in, kit.resolve(name));
      }
    }
    String build =
        "--cc --exe --build -j 2 -Wno-fatal -Wno-lint --x-assign 0 -MAKEFLAGS OPT_FAST=-O1"
            + " --top-module bench bench.sv mutants.v bench.cpp";
    Tool.VERILATOR.with(build.split(" ", -1)).in(kit).run().orThrow();
    List<String> arguments =
        IntStream.of(inputBits, random, mutations.size()).mapToObj(String::valueOf).toList();
    return new Invocation(kit.resolve("obj_dir/Vbench"), arguments)
        .in(kit)
        .run()
        .orThrow()
        .lines()
        .map(line -> line.split(" ", -1))
        .map(
            words ->
                new Fate(
                    Integer.parseInt(words[0]), Long.parseLong(words[1]), Long.parseLong(words[2])))
        .toList();
  }

  private void yosys(String script) {
    Tool.YOSYS.with("-q", "-p", script).in(kit).run().orThrow();
  }
}
