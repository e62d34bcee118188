package huebit.rtl.tools;

import huebit.io.MissingToolException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The outside programs that huebit can use. None is needed to generate a kit. */
public enum Tool {
  IVERILOG("iverilog", "iverilog", "-V", "simulate --with iverilog"),
  VVP("vvp", "iverilog", "-V", "simulate --with iverilog"),
  VERILATOR("verilator", "verilator", "--version", "simulate --with verilator"),
  GHDL("ghdl", "ghdl", "--version", "simulate --with ghdl"),
  GCC("gcc", "gcc", "--version", "simulate --with c"),
  GXX("g++", "g++", "--version", "simulate --with verilator"),
  MAKE("make", "make", "--version", "simulate --with verilator, a kit's Makefile"),
  YOSYS("yosys", "yosys", "-V", "synth"),
  NEXTPNR_ICE40("nextpnr-ice40", "nextpnr-ice40", "--version", "synth"),
  SBATCH("sbatch", "slurm-client", "--version", "sweeps on a cluster"),
  SQUEUE("squeue", "slurm-client", "--version", "sweeps on a cluster"),
  SCANCEL("scancel", "slurm-client", "--version", "sweeps on a cluster");

  /** A system property that, when set, is searched in place of the PATH. */
  public static final String PATH_PROPERTY = "huebit.path";

  private final String program;
  private final String debianPackage;
  private final String versionFlag;
  private final String purpose;

  Tool(String program, String debianPackage, String versionFlag, String purpose) {
    this.program = program;
    this.debianPackage = debianPackage;
    this.versionFlag = versionFlag;
    this.purpose = purpose;
  }

  public String program() {
    return program;
  }

  public String debianPackage() {
    return debianPackage;
  }

  /** What needs it. */
  public String purpose() {
    return purpose;
  }

  public Optional<Path> find() {
    String search =
        System.getProperty(PATH_PROPERTY, Objects.requireNonNullElse(System.getenv("PATH"), ""));
    for (String folder : search.split(File.pathSeparator, -1)) {
      for (String name : List.of(program, program + ".exe")) {
        try {
          Path file = Path.of(folder, name);
          if (!folder.isEmpty() && Files.isRegularFile(file) && Files.isExecutable(file)) {
            return Optional.of(file.toAbsolutePath());
          }
        } catch (InvalidPathException e) {
          // A shell passes over such an entry too.
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Where the program is.
   *
   * @throws MissingToolException if it is not on the PATH
   */
  public Path require() {
    return find().orElseThrow(() -> new MissingToolException(program, debianPackage));
  }

  /** The first line of the program's own version report; empty if it is missing or silent. */
  public Optional<String> version() {
    if (find().isEmpty()) {
      return Optional.empty();
    }
    Outcome outcome = with(versionFlag).timeout(Duration.ofSeconds(20)).run();
    return outcome.output().lines().map(String::strip).filter(line -> !line.isEmpty()).findFirst();
  }

  /**
   * A call of this program. No shell sees the arguments.
   *
   * @throws MissingToolException if it is not on the PATH
   */
  public Invocation with(String... arguments) {
    return with(List.of(arguments));
  }

  public Invocation with(List<String> arguments) {
    return new Invocation(require(), arguments);
  }
}
