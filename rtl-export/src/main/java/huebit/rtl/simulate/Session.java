package huebit.rtl.simulate;

import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.rtl.Simulation;
import huebit.rtl.Simulation.Engine;
import huebit.rtl.SimulationReport;
import huebit.rtl.SimulationReport.Test;
import huebit.rtl.kit.Index;
import huebit.rtl.kit.StoredKit;
import huebit.rtl.testbench.Layout;
import huebit.rtl.tools.Tool;
import huebit.rtl.tools.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Builds and runs the tests that one request asks of a kit. */
public final class Session {
  private static final int PATIENCE_SECONDS = 20;
  private static final int ROM_WORDS_A_SECOND = 5_000;

  /** From this many clocks on, an optimised build earns its time back. */
  private static final long MANY_CLOCKS = 1 << 20;

  private final StoredKit kit;
  private final Request request;
  private final Progress progress;
  private final Backend backend;
  private final Sources sources;
  private final List<String> warnings = new ArrayList<>();

  public Session(StoredKit kit, Request request, Progress progress) {
    this.kit = kit;
    this.request = request;
    this.progress = progress;
    backend = Backend.of(request.engine());
    sources = new Sources(kit, request, backend);
  }

  public SimulationReport run() {
    List<Index.Block> blocks = blocks();
    Optional<Design> model = request.exhaustive() ? Optional.of(countable()) : Optional.empty();
    List<String> devices = sources.devices(blocks);
    request.waves().ifPresent(sources::requireNoSource);
    request.dump().ifPresent(sources::requireNoSource);
    backend.tools().forEach(Tool::require);
    List<Test> tests = new ArrayList<>();
    try {
      if (request.blocks().isEmpty()) {
        tests.addAll(runTop(model));
      }
      for (Index.Block block : blocks) {
        tests.add(runBlock(block));
      }
    } catch (IOException e) {
      throw BadInputException.unwritable(System.getProperty("java.io.tmpdir"), e);
    }
    List<String> changed = kit.changed(path -> !path.equals(Layout.REPORT));
    changed.forEach(path -> warnings.add(path + " is not as huebit wrote it"));
    new RomAudit(kit).of(changed).ifPresent(tests::add);
    boolean passed = tests.stream().allMatch(Test::passed);
    return new SimulationReport(
        passed, request.engine().toString(), devices, List.copyOf(tests), List.copyOf(warnings));
  }

  private List<Test> runTop(Optional<Design> model) throws IOException {
    try (WorkFolder work = WorkFolder.create()) {
      boolean scoreboard = request.engine() == Engine.DPI;
      long due = scoreboard ? Layout.SCOREBOARD_PIXELS : kit.manifest().vectors().vectors();
      long clocks = model.map(design -> 1L << Exhaustive.bitsOf(design)).orElse(due);
      String top = kit.layout().name() + (scoreboard ? "_scoreboard_tb" : "_tb");
      Backend.Executable testbench = build(work, top, sources.ofTop(work), clocks);
      Test test = runVectors(testbench, scoreboard ? "scoreboard" : "vectors", due, work);
      Diagnosis diagnosis = new Diagnosis(kit);
      if (!test.passed()) {
        return List.of(diagnosis.explain(test, Optional.of(dumpIn(work)).filter(Files::exists)));
      }
      if (model.isEmpty()) {
        return List.of(test);
      }
      Test all =
          new Exhaustive(model.get(), testbench, settings(), patience(), progress)
              .run(request.threads());
      return List.of(test, all.passed() ? all : diagnosis.explain(all, Optional.empty()));
    }
  }

  private Test runBlock(Index.Block block) throws IOException {
    try (WorkFolder work = WorkFolder.create()) {

      Backend.Executable testbench =
          build(work, block.module() + "_tb", sources.ofBlock(block, work), block.vectors());
      return runVectors(testbench, block.name(), block.vectors(), work);
    }
  }

  private Backend.Executable build(WorkFolder work, String top, List<String> files, long clocks)
      throws IOException {
    boolean waves = request.waves().isPresent();
    return backend.build(
        new Backend.Bench(
            kit.folder(), work.path(), top, files, waves, clocks >= MANY_CLOCKS, warnings::add));
  }

  private Test runVectors(Backend.Executable testbench, String name, long due, WorkFolder work) {
    Path waves = work.path().resolve("waves.vcd");
    Map<String, String> settings = settings();
    settings.put("dump", dumpIn(work).toString());
    request.waves().ifPresent(file -> settings.put("waves", waves.toString()));
    Test test =
        new Judge(name, 0, due, pixels -> progress.report(name, Math.min(pixels, due), due))
            .run(testbench.start(settings), patience());
    request.waves().ifPresent(file -> keep(waves, file));
    request.dump().ifPresent(file -> keep(dumpIn(work), file));
    return test;
  }

  private Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>();
    settings.put("progress", Integer.toString(backend.heartbeat()));
    request.seed().ifPresent(seed -> settings.put("seed", Integer.toString(seed)));
    return settings;
  }

  /** Nothing is heard while the ROM files load. */
  private Duration patience() {
    long words = kit.manifest().memories().stream().mapToLong(Index.Rom::depth).sum();
    return request
        .timeout()
        .orElse(Duration.ofSeconds(PATIENCE_SECONDS + words / ROM_WORDS_A_SECOND));
  }

  private List<Index.Block> blocks() {
    List<Index.Block> all = kit.manifest().blocks();
    List<String> known = all.stream().map(Index.Block::name).toList();
    List<String> wanted =
        request.blocks().contains(Simulation.ALL_BLOCKS) ? known : request.blocks();
    for (String name : wanted) {
      Request.refuse(
          !known.contains(name),
          "the kit has no block " + Words.quote(name) + "; use all, " + Words.either(known));
    }
    Request.refuse(!request.blocks().isEmpty() && known.isEmpty(), "the kit has no blocks");
    boolean forOne =
        request.waves().or(request::dump).isPresent()
            || request.device().top().isPresent()
            || request.device().latency().isPresent();
    Request.refuse(
        forOne && wanted.size() > 1,
        "--top, --latency, --waves and --dump take one block at a time");
    return all.stream().filter(block -> wanted.contains(block.name())).toList();
  }

  private Design countable() {
    Design design = kit.design();
    int bits = Exhaustive.bitsOf(design);
    Request.refuse(
        bits > Layout.MAX_EXHAUSTIVE_BITS,
        ("--exhaustive: this design has 2^%s inputs, past the limit of 2^%s; generate a"
                + " kit with a large --count instead")
            .formatted(bits, Layout.MAX_EXHAUSTIVE_BITS));
    return design;
  }

  private static Path dumpIn(WorkFolder work) {
    return work.path().resolve("dump.hex");
  }

  private static void keep(Path product, Path target) {
    if (Files.exists(product)) {
      WholeFile.writeBytes(target, out -> Files.copy(product, out));
    }
  }
}
