package huebit.rtl.simulate;

import huebit.io.Progress;
import huebit.model.Design;
import huebit.rtl.SimulationReport.Test;
import huebit.rtl.kit.VectorFiles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;

/**
 * Every input, shared among several simulators. Each counts its inputs itself and reads the model's
 * outputs from a pipe, so nothing is stored and nothing is sampled or hashed.
 */
final class Exhaustive {
  private static final String NAME = "exhaustive";

  /** Fewer inputs than this are not worth starting another simulator for. */
  private static final long SMALLEST_SHARE = 1 << 14;

  private final Design design;
  private final Backend.Executable testbench;
  private final Map<String, String> settings;
  private final Duration patience;
  private final Progress progress;
  private final long total;
  private final AtomicBoolean over = new AtomicBoolean();

  Exhaustive(
      Design design,
      Backend.Executable testbench,
      Map<String, String> settings,
      Duration patience,
      Progress progress) {
    this.design = design;
    this.testbench = testbench;
    this.settings = settings;
    this.patience = patience;
    this.progress = progress;
    this.total = 1L << bitsOf(design);
  }

  static int bitsOf(Design design) {
    return design.inputNames().size() * design.input().width();
  }

  /** The shares are judged in order, so the first wrong pixel is the same for any thread count. */
  Test run(int threads) {
    int shares = (int) Math.max(1, Math.min(threads, total / SMALLEST_SHARE));
    AtomicLongArray done = new AtomicLongArray(shares);
    List<CompletableFuture<Test>> running = new ArrayList<>();
    for (int i = 0; i < shares; i++) {
      int share = i;
      running.add(
          CompletableFuture.supplyAsync(
              () -> runShare(share, done), job -> new Thread(job).start()));
    }
    try {
      long pixels = 0;
      for (CompletableFuture<Test> share : running) {
        Test test = share.join();
        pixels += test.pixels();
        if (!test.passed()) {
          return new Test(
              NAME, false, pixels, null, null, test.errors(), test.failures(), List.of());
        }
      }
      return new Test(NAME, true, pixels, null, null, 0, List.of(), List.of());
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      over.set(true);
      running.forEach(share -> share.handle((test, failure) -> true).join());
    }
  }

  private Test runShare(int share, AtomicLongArray done) {
    long first = total * share / done.length();
    long count = total * (share + 1) / done.length() - first;
    Map<String, String> own = new TreeMap<>(settings);
    own.putAll(Map.of(NAME, "", "first", Long.toString(first), "count", Long.toString(count)));
    Judge judge =
        new Judge(
            NAME,
            first,
            count,
            pixels -> {
              if (over.get()) {
                throw new CancellationException();
              }
              done.set(share, pixels);
              progress.report(
                  NAME, IntStream.range(0, done.length()).mapToLong(done::get).sum(), total);
            });
    return judge.run(
        testbench.start(own).feeding(out -> VectorFiles.writeCounted(design, first, count, out)),
        patience);
  }
}
