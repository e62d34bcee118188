package huebit.rtl;

import huebit.io.BadInputException;
import huebit.io.MissingToolException;
import huebit.io.Progress;
import huebit.io.text.Words;
import huebit.rtl.kit.StoredKit;
import huebit.rtl.simulate.Request;
import huebit.rtl.simulate.Session;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Runs a kit's testbenches on its files as they are on disk, and leaves the kit unchanged. Set it
 * up, then call {@link #run}.
 */
public final class Simulation {
  /** What runs the test. */
  public enum Engine {
    /** The Verilog in Icarus, which also sees unknown bits. */
    IVERILOG,
    /** The Verilog in Verilator, the fastest. */
    VERILATOR,
    /** The VHDL in GHDL. */
    GHDL,
    /** The C model, compiled with GCC. */
    C,
    /** The Verilog in Verilator on random pixels, against the C model through DPI-C. */
    DPI;

    /** The name on the command line. */
    @Override
    public String toString() {
      return Words.of(this);
    }
  }

  /** For {@link #block}: each block in turn. */
  public static final String ALL_BLOCKS = "all";

  private final Path kit;
  private final Engine engine;
  private final List<String> blocks = new ArrayList<>();
  private List<Path> device = List.of();
  private Optional<String> top = Optional.empty();
  private OptionalInt latency = OptionalInt.empty();
  private boolean anyRate;
  private boolean exhaustive;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Optional<Path> waves = Optional.empty();
  private Optional<Path> dump = Optional.empty();
  private OptionalInt seed = OptionalInt.empty();
  private Optional<Duration> timeout = Optional.empty();

  private Simulation(Path kit, Engine engine) {
    this.kit = kit;
    this.engine = engine;
  }

  public static Simulation of(Path kit, Engine engine) {
    return new Simulation(kit, engine);
  }

  /** Once the vectors pass, holds the device against the model on every input, up to 2^30. */
  public Simulation exhaustive() {
    exhaustive = true;
    return this;
  }

  /** How many simulators share an exhaustive run. The default is one for each processor. */
  public Simulation threads(int count) {
    threads = count;
    return this;
  }

  /** Tests a block alone, in place of the whole converter. It may be called for several. */
  public Simulation block(String name) {
    blocks.add(name);
    return this;
  }

  /** Tests these HDL files in place of the kit's. Any constant latency passes. */
  public Simulation device(List<Path> files) {
    device = List.copyOf(files);
    return this;
  }

  /** The device's module or entity, if it is not named as the kit's is. */
  public Simulation top(String name) {
    top = Optional.of(name);
    return this;
  }

  /** The latency that the device must have; for a block, 0 means that it has no clock. */
  public Simulation latency(int clocks) {
    latency = OptionalInt.of(clocks);
    return this;
  }

  /** Lets the device pass with fewer than one beat a clock, and with a latency that varies. */
  public Simulation anyRate() {
    anyRate = true;
    return this;
  }

  /** Writes a VCD file of the run on the vectors. */
  public Simulation waves(Path file) {
    waves = Optional.of(file);
    return this;
  }

  /** Writes the device's outputs for the vectors, as {@code expected.hex} has them. */
  public Simulation dump(Path file) {
    dump = Optional.of(file);
    return this;
  }

  /** Draws other stalls than the kit's own seed does. */
  public Simulation seed(int value) {
    seed = OptionalInt.of(value);
    return this;
  }

  /** How long simulated time may stand still before that counts as a hang. */
  public Simulation timeout(Duration limit) {
    timeout = Optional.of(limit);
    return this;
  }

  /**
   * Builds and runs the tests.
   *
   * @throws BadInputException if the kit or an option is wrong, or a file does not compile
   * @throws MissingToolException if the simulator is not installed
   */
  public SimulationReport run(Progress progress) {
    Request request =
        new Request(
            engine,
            List.copyOf(blocks),
            new Request.Device(device, top, latency, anyRate),
            exhaustive,
            threads,
            waves,
            dump,
            seed,
            timeout);
    return new Session(StoredKit.open(kit), request, progress).run();
  }
}
