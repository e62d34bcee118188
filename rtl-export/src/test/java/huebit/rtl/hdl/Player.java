package huebit.rtl.hdl;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import huebit.io.output.Templates;
import huebit.io.output.WholeFile;
import huebit.rtl.synthesis.Flow;
import huebit.testkit.Program;
import huebit.testkit.Scratch;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Plays a script of inputs into generated RTL in a real simulator, and records every port. */
final class Player {
  private static final Templates TEMPLATES = new Templates(Player.class);

  /** The ports just before one clock edge, in binary. */
  record Cycle(int number, Map<String, String> ports) {
    String bits(String port) {
      return requireNonNull(ports.get(port));
    }

    BigInteger value(String port) {
      assertThat(bits(port)).as("%s in cycle %d", port, number).matches("[01]+");
      return new BigInteger(bits(port), 2);
    }

    boolean high(String port) {
      return value(port).signum() != 0;
    }

    /** Whether a channel such as {@code s_axis_t} or {@code s_axi_aw} completes a handshake. */
    boolean transfers(String channel) {
      return high(channel + "valid") && high(channel + "ready");
    }
  }

  private final Path folder = Scratch.folder();
  private final Rtl rtl;
  private final List<Port> inputs;
  private final List<Port> outputs;
  private final int cycles;

  /** In the script, an input that a cycle leaves out is unknown. */
  Player(Rtl rtl, List<Map<String, BigInteger>> script) {
    this.rtl = rtl;
    inputs = rtl.ports().stream().skip(1).filter(Port::input).toList();
    outputs = rtl.ports().stream().filter(port -> !port.input()).toList();
    cycles = script.size();
    Flow.writeSources(rtl, folder);
    WholeFile.write(folder.resolve(vhdlFile()), rtl.vhdl());
    StringBuilder text = new StringBuilder();
    for (Map<String, BigInteger> cycle : script) {
      for (Port port : inputs) {
        BigInteger value = cycle.get(port.name());
        text.append(
            value == null
                ? "X".repeat(port.width())
                : value.setBit(port.width()).toString(2).substring(1));
      }
      text.append('\n');
    }
    WholeFile.write(folder.resolve("script.txt"), text.toString());
    Map<String, Object> values =
        Map.of(
            "name",
            rtl.name(),
            "inputs",
            inputs,
            "outputs",
            outputs,
            "cycles",
            cycles,
            "width",
            inputs.stream().mapToInt(Port::width).sum(),
            "channels",
            inputs.stream()
                .map(Port::name)
                .filter(name -> name.endsWith("valid"))
                .map(name -> name.replace("valid", ""))
                .toList());
    WholeFile.write(folder.resolve("player.v"), TEMPLATES.fill("player.v.ftl", values));
    WholeFile.write(folder.resolve("player.vhd"), TEMPLATES.fill("player.vhd.ftl", values));
  }

  /** Plants a fault in the Verilog. */
  Player edited(String from, String to) {
    assertThat(rtl.verilog()).contains(from);
    WholeFile.write(folder.resolve(verilogFile()), rtl.verilog().replace(from, to));
    return this;
  }

  /** The values of one port in the cycles in which a channel completes a handshake. */
  static List<Long> transfers(List<Cycle> log, String channel, String port) {
    return log.stream()
        .filter(cycle -> cycle.transfers(channel))
        .map(cycle -> cycle.value(port).longValue())
        .toList();
  }

  /** Verilator must have nothing to say. */
  void lint() {
    Program lint = Program.run(folder, "verilator", "--lint-only", "-Wall", verilogFile());
    assertThat(lint.output()).as("lint in %s", folder).isEmpty();
    lint.succeeded();
  }

  List<Cycle> icarus() {
    Program compiler =
        Program.run(folder, "iverilog", "-g2005", "-s", "player", verilogFile(), "player.v");
    assertThat(compiler.succeeded()).isEmpty();
    return parse(Program.run(folder, "vvp", "-n", "a.out"));
  }

  /** A design may be named like a signal within it, which then hides the name. */
  List<Cycle> ghdl() {
    return parse(
        Program.run(
            folder,
            "ghdl",
            "-c",
            "--std=08",
            "-Wno-hide",
            vhdlFile(),
            "player.vhd",
            "-r",
            "player"));
  }

  private String verilogFile() {
    return "rtl/" + rtl.name() + ".v";
  }

  private String vhdlFile() {
    return "rtl/" + rtl.name() + ".vhd";
  }

  /** A warning would be a line too many. */
  private List<Cycle> parse(Program run) {
    List<String> lines = run.succeeded().lines().toList();
    assertThat(lines)
        .as("output in %s", folder)
        .filteredOn(line -> !line.matches("[01xzXU ]+"))
        .isEmpty();
    assertThat(lines.size()).isEqualTo(cycles);
    List<String> names =
        Stream.concat(
                Stream.concat(inputs.stream(), outputs.stream()).map(Port::name),
                Stream.of("probe"))
            .toList();
    List<Cycle> log = new ArrayList<>();
    for (String line : lines) {
      String[] columns = line.split(" ", -1);
      Map<String, String> ports = new HashMap<>();
      names.forEach(name -> ports.put(name, columns[ports.size()]));
      log.add(new Cycle(log.size(), ports));
    }
    return log;
  }
}
