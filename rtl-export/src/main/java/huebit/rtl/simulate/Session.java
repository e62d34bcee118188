package huebit.rtl.simulate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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
import java.util.stream.Stream;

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
  private final Layout layout;
  private final List<String> warnings = new ArrayList<>();

  public Session(StoredKit kit, Request request, Progress progress) {
    this.kit = kit;
    this.request = request;
    this.progress = progress;
    backend = Backend.of(request.engine());
    layout = kit.layout();
  }

  public SimulationReport run() {
    List<Index.Block> blocks = blocks();
    Optional<Design> model = request.exhaustive() ? Optional.of(countable()) : Optional.empty();
    List<String> devices = devices(blocks);
    request.waves().ifPresent(this::requireNoSource);
    request.dump().ifPresent(this::requireNoSource);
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

  /** Which of a team's modules are tested, and where each is. */
  private List<String> devices(List<Index.Block> blocks) {
    if (!request.device().isOwn()) {
      return List.of();
    }
    Declarations declared = new Declarations(request.device().files(), backend.language());
    List<String> modules =
        blocks.isEmpty()
            ? List.of(layout.name())
            : blocks.stream().map(Index.Block::module).toList();
    return modules.stream()
        .map(request.device().top()::orElse)
        .map(module -> module + " in " + declared.fileOf(module))
        .toList();
  }

  /** A dump in the place of expected.hex would make a wrong device pass from then on. */
  private void requireNoSource(Path product) {
    Stream.concat(
            Stream.concat(kit.manifest().files().keySet().stream(), Stream.of(Layout.MANIFEST))
                .map(kit.folder()::resolve),
            request.device().files().stream())
        .forEach(source -> WholeFile.requireWritable(product, source));
  }

  private List<Test> runTop(Optional<Design> model) throws IOException {
    try (WorkFolder work = WorkFolder.create()) {
      boolean scoreboard = request.engine() == Engine.DPI;
      long due = scoreboard ? Layout.SCOREBOARD_PIXELS : kit.manifest().vectors().vectors();
      long clocks = model.map(design -> 1L << Exhaustive.bitsOf(design)).orElse(due);
      String top = layout.name() + (scoreboard ? "_scoreboard_tb" : "_tb");
      Backend.Executable testbench = build(work, top, topSources(work), clocks);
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
      List<String> sources = new ArrayList<>(deviceSources());
      sources.add(retargeted(Layout.blockTestbench(block.module(), backend.language()), work));
      Backend.Executable testbench = build(work, block.module() + "_tb", sources, block.vectors());
      return runVectors(testbench, block.name(), block.vectors(), work);
    }
  }

  private Backend.Executable build(WorkFolder work, String top, List<String> sources, long clocks)
      throws IOException {
    boolean waves = request.waves().isPresent();
    return backend.build(
        new Backend.Bench(
            kit.folder(), work.path(), top, sources, waves, clocks >= MANY_CLOCKS, warnings::add));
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

  private List<String> topSources(WorkFolder work) throws IOException {
    if (request.engine() == Engine.C) {
      return List.of(present(layout.modelSource()), present(layout.modelTestbench()));
    }
    List<String> sources = new ArrayList<>(deviceSources());
    if (request.engine() == Engine.DPI) {
      List.of(
              layout.dpiPackage(),
              layout.scoreboard(),
              layout.modelHeader(),
              layout.modelSource(),
              layout.dpiWrapper())
          .forEach(path -> sources.add(present(path)));
      sources.add(retargeted(layout.scoreboardTestbench(), work));
    } else {
      sources.add(retargeted(layout.testbench(backend.language()), work));
    }
    return sources;
  }

  private List<String> deviceSources() {
    if (backend instanceof Verilator) {
      present(Layout.VERILATOR_MAIN);
    }
    return request.device().isOwn()
        ? request.device().files().stream().map(file -> file.toAbsolutePath().toString()).toList()
        : List.of(present(layout.rtl(backend.language())));
  }

  /** The testbench itself, or a copy that suits the device. */
  private String retargeted(String path, WorkFolder work) throws IOException {
    Path file = kit.folder().resolve(present(path));
    String text = Files.readString(file, ISO_8859_1);
    String changed = Retarget.apply(text, request.device(), !request.blocks().isEmpty());
    return changed.equals(text)
        ? path
        : Files.writeString(work.path().resolve(file.getFileName()), changed, ISO_8859_1)
            .toString();
  }

  private String present(String path) {
    Path file = kit.folder().resolve(path);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw BadInputException.in(file, "the kit has lost this file; generate it again");
    }
    return path;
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
        ("--exhaustive: this design has 2^" + bits + " inputs, past the limit of 2^")
            + (Layout.MAX_EXHAUSTIVE_BITS + "; generate a kit with a large --count instead"));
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
