package huebit.cli;

import huebit.rtl.Simulation;
import huebit.rtl.Simulation.Engine;
import huebit.rtl.SimulationReport;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Run a kit's testbenches on its files as they are, or on RTL of your own.",
    footer = {
      "  huebit simulate kit --with iverilog",
      "  huebit simulate kit --with verilator --exhaustive",
      "  huebit simulate kit --dut my/*.v --top my_converter --waves"
    })
final class SimulateCommand extends Action {
  @Parameters(index = "0", paramLabel = "KIT", description = "A folder that generate wrote.")
  Path kit;

  @Option(
      names = "--with",
      paramLabel = "SIMULATOR",
      description =
          "iverilog, verilator or ghdl; c for the C model; dpi for the example scoreboard"
              + " (default: iverilog; ghdl for VHDL files; verilator with --exhaustive).")
  Optional<Engine> engine = Optional.empty();

  @Option(names = "--exhaustive", description = "After the vectors, check every possible input.")
  boolean exhaustive;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Simulators that share an exhaustive run (default: one a processor).")
  Optional<Integer> threads = Optional.empty();

  @Option(
      names = "--block",
      paramLabel = "NAME",
      split = ",",
      description = "Test one block alone, or each with 'all'. Repeatable.")
  List<String> blocks = new ArrayList<>();

  @Option(
      names = "--dut",
      paramLabel = "FILE",
      arity = "1..*",
      split = ",",
      description = "Test these HDL files in place of the kit's RTL.")
  List<Path> device = new ArrayList<>();

  @Option(
      names = "--top",
      paramLabel = "NAME",
      description = "Their top module or entity (default: named as the kit's).")
  Optional<String> top = Optional.empty();

  @Option(
      names = "--latency",
      paramLabel = "CLOCKS",
      description = "The latency that they must have (default: any constant; a block's own).")
  Optional<Integer> latency = Optional.empty();

  @Option(names = "--any-rate", description = "Let them pass with less than a beat a clock.")
  boolean anyRate;

  @Option(
      names = "--waves",
      paramLabel = "FILE",
      arity = "0..1",
      fallbackValue = "waves.vcd",
      description = "Write a VCD file (default: waves.vcd).")
  Optional<Path> waves = Optional.empty();

  @Option(names = "--dump", paramLabel = "FILE", description = "Keep the outputs, as hex words.")
  Optional<Path> dump = Optional.empty();

  @Option(names = "--seed", paramLabel = "S", description = "Draw other stalls.")
  Optional<Integer> seed = Optional.empty();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "How long the simulated clock may stand still (default: 20, more for big ROMs).")
  Optional<Integer> timeout = Optional.empty();

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  @Override
  int run() {
    Simulation simulation = Simulation.of(kit, engine.orElseGet(this::likelyEngine)).device(device);
    blocks.forEach(simulation::block);
    threads.ifPresent(simulation::threads);
    top.ifPresent(simulation::top);
    latency.ifPresent(simulation::latency);
    waves.ifPresent(simulation::waves);
    dump.ifPresent(simulation::dump);
    seed.ifPresent(simulation::seed);
    timeout.map(Duration::ofSeconds).ifPresent(simulation::timeout);
    if (exhaustive) {
      simulation.exhaustive();
    }
    if (anyRate) {
      simulation.anyRate();
    }
    SimulationReport report = simulation.run(progress());
    report.warnings().forEach(this::warn);
    if (json) {
      printJson(report);
    } else {
      report.lines().forEach(this::print);
      waves.ifPresent(file -> print("waves: " + file));
    }
    return report.passed() ? Status.DONE : Status.DIFFERENT;
  }

  private Engine likelyEngine() {
    if (device.stream().anyMatch(file -> file.toString().matches("(?is).*\\.vhdl?"))) {
      return Engine.GHDL;
    }
    return exhaustive ? Engine.VERILATOR : Engine.IVERILOG;
  }
}
