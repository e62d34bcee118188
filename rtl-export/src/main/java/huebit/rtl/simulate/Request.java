package huebit.rtl.simulate;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.rtl.RtlOptions;
import huebit.rtl.Simulation.Engine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The settings of a {@link huebit.rtl.Simulation}, checked against each other. */
public record Request(
    Engine engine,
    List<String> blocks,
    Device device,
    boolean exhaustive,
    int threads,
    Optional<Path> waves,
    Optional<Path> dump,
    OptionalInt seed,
    Optional<Duration> timeout) {

  private static final int MAX_THREADS = 1024;

  /**
   * What is tested.
   *
   * @param files empty for the kit's own RTL
   */
  public record Device(
      List<Path> files, Optional<String> top, OptionalInt latency, boolean anyRate) {
    public Device {
      files = files.stream().distinct().toList();
      for (Path file : files) {
        if (!Files.isRegularFile(file)) {
          throw BadInputException.in(file, "there is no such HDL file");
        }
      }
      refuse(
          top.isPresent() && !top.get().matches("[A-Za-z_]\\w*"),
          "--top " + Words.quote(top.orElse("")) + ": the name of a module or an entity is due");
      refuse(top.isPresent() && files.isEmpty(), "--top names the module of --dut FILES");
      refuse(
          latency.orElse(0) < 0 || latency.orElse(0) > RtlOptions.MAX_PIPELINE_DEPTH,
          "--latency "
              + latency.orElse(0)
              + ": it must be from 0 to "
              + RtlOptions.MAX_PIPELINE_DEPTH);
      refuse(anyRate && latency.isPresent(), "--any-rate checks no latency; leave out --latency");
    }

    boolean isOwn() {
      return !files.isEmpty();
    }
  }

  public Request {
    boolean timed = device.latency().isPresent() || device.anyRate() || seed.isPresent();
    refuse(
        engine == Engine.C && (device.isOwn() || timed || waves.isPresent() || !blocks.isEmpty()),
        "--with c runs the C model, which has no ports, clock or waves; choose an HDL simulator");
    refuse(
        engine == Engine.DPI && (exhaustive || timed || dump.isPresent() || !blocks.isEmpty()),
        "--with dpi runs the example scoreboard on random pixels; for that option use verilator");
    refuse(
        !blocks.isEmpty() && (exhaustive || device.anyRate()),
        "--exhaustive and --any-rate are for the whole converter, not for a block");
    refuse(
        threads < 1 || threads > MAX_THREADS,
        "--threads " + threads + ": it must be from 1 to " + MAX_THREADS);
    refuse(seed.orElse(0) < 0, "--seed " + seed.orElse(0) + ": it must not be negative");
    refuse(
        timeout.filter(limit -> limit.isNegative() || limit.isZero()).isPresent(),
        "--timeout must be at least 1 second");
    refuse(waves.isPresent() && waves.equals(dump), "--waves and --dump name the same file");
  }

  static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new BadInputException(message);
    }
  }
}
