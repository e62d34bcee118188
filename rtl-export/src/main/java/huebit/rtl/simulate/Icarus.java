package huebit.rtl.simulate;

import huebit.rtl.tools.Tool;
import java.util.ArrayList;
import java.util.List;

/** Icarus Verilog. */
final class Icarus implements Backend {
  @Override
  public List<Tool> tools() {
    return List.of(Tool.IVERILOG, Tool.VVP);
  }

  @Override
  public int heartbeat() {
    return 16;
  }

  @Override
  public Executable build(Bench bench) {
    String program = bench.work().resolve("test.vvp").toString();
    boolean systemVerilog = bench.sources().stream().anyMatch(file -> file.endsWith(".sv"));
    List<String> arguments =
        new ArrayList<>(
            List.of(systemVerilog ? "-g2012" : "-g2005", "-s", bench.top(), "-o", program));
    arguments.addAll(bench.includes());
    arguments.addAll(bench.sources());
    bench.checkPorts(Backend.compile(Tool.IVERILOG.with(arguments).in(bench.kit())));
    return settings -> {
      List<String> command = new ArrayList<>(List.of("-n", program));
      command.addAll(Backend.plusargs(settings));
      return Tool.VVP.with(command).in(bench.kit());
    };
  }
}
