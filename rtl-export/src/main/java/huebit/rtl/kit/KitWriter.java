package huebit.rtl.kit;

import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.Version;
import huebit.io.output.Json;
import huebit.model.Design;
import huebit.rtl.Kit;
import huebit.rtl.KitOptions;
import huebit.rtl.c.CModel;
import huebit.rtl.folder.Draft;
import huebit.rtl.hdl.BlockModule;
import huebit.rtl.hdl.Rtl;
import huebit.rtl.testbench.Layout;
import huebit.rtl.testbench.Layout.Language;
import huebit.rtl.testbench.RegisterTest;
import huebit.rtl.testbench.Testbenches;
import huebit.vectors.Stimulus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes every file of one kit. */
public final class KitWriter {
  private final Design design;
  private final KitOptions options;
  private final Progress progress;
  private final Layout layout;
  private final Rtl rtl;
  private final Recipe recipe;
  private final RomFiles roms;
  private final List<String> warnings = new ArrayList<>();

  /** Refuses bad options, before any folder is touched or any search is run. */
  public KitWriter(Design design, KitOptions options, Progress progress) {
    long count = options.stimulus().count().orElse(0);
    if (count > Layout.MAX_VECTORS) {
      throw new BadInputException(
          count + " vectors are past the limit of " + Layout.MAX_VECTORS + " that HDL can count");
    }
    this.design = design;
    this.options = options;
    this.progress = progress;
    layout = new Layout(design.name());
    rtl = Rtl.of(design, options.rtl());
    recipe = Recipe.of(design, options);
    roms = new RomFiles(design, options);
  }

  public Kit.Summary write(Path folder) {
    try (Draft draft = Draft.of(folder)) {
      Map<String, String> earlier = StoredKit.filesIn(folder);
      Manifest manifest = fill(draft);
      List<String> files = new ArrayList<>(manifest.files().keySet());
      files.add(Layout.MANIFEST);
      draft.write(Layout.MANIFEST, Json.text(manifest));
      draft.publish(earlier, Layout.MANIFEST, warnings::add);
      return new Kit.Summary(
          design.name(),
          rtl.latency(),
          manifest.vectors(),
          manifest.memories().stream().map(MemoryMap::name).toList(),
          manifest.blocks().stream().map(Manifest.Block::name).toList(),
          List.copyOf(files),
          List.copyOf(warnings));
    } catch (IOException e) {
      throw BadInputException.unwritable(folder, e);
    }
  }

  private Manifest fill(Draft draft) throws IOException {
    long seed = options.stimulus().seed();
    Stimulus stimulus = Stimulus.of(design, options.stimulus(), progress);
    warnings.addAll(stimulus.warnings());
    writeSources(draft);
    draft.write(layout.rtl(Language.VERILOG), rtl.verilog());
    draft.write(layout.rtl(Language.VHDL), rtl.vhdl());
    writeModel(draft);
    List<MemoryMap> memories = roms.write(draft, recipe.roms());
    VectorFiles.write(design, stimulus, draft, progress);
    Testbenches testbenches = new Testbenches(design, rtl, seed, draft);
    List<Manifest.Block> blocks = new ArrayList<>();
    for (Map.Entry<BlockModule, Long> block :
        BlockVectors.write(design, rtl.blocks(), stimulus, draft, warnings::add).entrySet()) {
      testbenches.writeBlock(block.getKey(), block.getValue());
      blocks.add(Manifest.Block.of(block.getKey(), block.getValue()));
    }
    Optional<RegisterTest> registers = Optional.empty();
    if (rtl.registers().isPresent()) {
      registers = Optional.of(RegisterVectors.write(design, rtl.registers().get(), seed, draft));
    }
    testbenches.writeTop(
        stimulus.coverage(), blocks.stream().map(Manifest.Block::name).toList(), registers);
    Optional<ReportWriter> report = ReportWriter.find();
    if (report.isPresent()) {
      Optional<Path> image = options.stimulus().image();
      draft.write(Layout.REPORT, report.get().html(design, rtl, stimulus.coverage(), image));
    }
    return new Manifest(
        Manifest.FORMAT,
        Manifest.GENERATOR + " " + Version.NUMBER,
        design.name(),
        rtl.latency(),
        seed,
        recipe,
        Manifest.TopPort.of(rtl),
        Manifest.Stream.of(design.input(), design.inputNames(), rtl.input()),
        Manifest.Stream.of(design.output(), design.outputNames(), rtl.output()),
        memories,
        blocks,
        stimulus.coverage(),
        draft.checksums());
  }

  /** All that is needed to generate the kit again. */
  private void writeSources(Draft draft) throws IOException {
    for (Path file : design.write(draft.scratch().resolve(Layout.DESIGN))) {
      copy(Optional.of(file), String.valueOf(file.getFileName()), draft);
    }
    copy(options.stimulus().image(), recipe.image(), draft);
    copy(options.layout(), recipe.layout(), draft);
  }

  private static void copy(Optional<Path> file, @Nullable String path, Draft draft)
      throws IOException {
    if (file.isEmpty() || path == null) {
      return;
    }
    if (!Files.isRegularFile(file.get())) {
      throw BadInputException.in(file.get(), "the kit keeps a copy, so this must be a plain file");
    }
    draft.writeBytes(path, out -> Files.copy(file.get(), out));
  }

  private void writeModel(Draft draft) throws IOException {
    CModel model = new CModel(design);
    draft.write(layout.modelHeader(), model.header());
    draft.writeText(layout.modelSource(), model::writeSource);
    draft.write(layout.dpiWrapper(), model.dpiWrapper());
    draft.write(layout.dpiPackage(), model.dpiPackage());
    if (rtl.registers().isPresent()) {
      draft.write(layout.registerHeader(), rtl.registers().get().header());
    }
  }
}
