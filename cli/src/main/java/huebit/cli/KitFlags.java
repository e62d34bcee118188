package huebit.cli;

import huebit.rtl.KitOptions;
import huebit.rtl.RtlOptions;
import huebit.vectors.RomFormat;
import huebit.vectors.RomOptions;
import huebit.vectors.StimulusOptions;
import huebit.vectors.StimulusOptions.Search;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What goes into a kit. Each flag that is given replaces one of the options in force. */
final class KitFlags {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Exactly N vectors, directed ones first (default: all those, and a few more).")
  Optional<Long> count = Optional.empty();

  @Option(names = "--seed", paramLabel = "S", description = "Of random vectors (default: 1).")
  Optional<Long> seed = Optional.empty();

  @Option(
      names = "--image",
      paramLabel = "FILE",
      description = "An image whose pixels follow the directed vectors.")
  Optional<Path> image = Optional.empty();

  @Option(
      names = "--search",
      paramLabel = "EFFORT",
      description = "For vectors that catch faults: none, normal or thorough (default: normal).")
  Optional<Search> search = Optional.empty();

  @Option(
      names = "--rom-format",
      paramLabel = "FORMAT",
      split = ",",
      converter = RomFormats.class,
      completionCandidates = RomFormats.class,
      description = "Also write the ROMs as: ${COMPLETION-CANDIDATES}. Repeatable.")
  List<RomFormat> romFormats = new ArrayList<>();

  @Mixin RtlFlags rtl;

  KitOptions over(KitOptions base, LayoutOptions layout) {
    RomOptions bytes = layout.reading.options();
    return new KitOptions(
        stimulusOver(base.stimulus()),
        rtlOver(base.rtl()),
        romFormats.isEmpty() ? base.romFormats() : romFormats,
        new RomOptions(
            Optional.empty(),
            bytes.byteOrder().or(base.romOptions()::byteOrder),
            bytes.addressing().or(base.romOptions()::addressing)),
        Optional.ofNullable(layout.file).or(base::layout));
  }

  private StimulusOptions stimulusOver(StimulusOptions base) {
    StimulusOptions options = count.map(base::withCount).orElse(base);
    options = seed.map(options::withSeed).orElse(options);
    options = image.map(options::withImage).orElse(options);
    return search.map(options::withSearch).orElse(options);
  }

  private RtlOptions rtlOver(RtlOptions base) {
    RtlOptions typed = rtl.options();
    RtlOptions options =
        base.withPixelsPerClock((given("--pixels-per-clock") ? typed : base).pixelsPerClock())
            .withInputOrder((given("--channel-order", "--input-order") ? typed : base).inputOrder())
            .withOutputOrder(
                (given("--channel-order", "--output-order") ? typed : base).outputOrder())
            .withPadding((given("--byte-padding") ? typed : base).padding())
            .withAxiLite((given("--axi-lite") ? typed : base).axiLite());
    return typed.pipelineDepth().isPresent()
        ? options.withPipelineDepth(typed.pipelineDepth().getAsInt())
        : options;
  }

  private boolean given(String... flags) {
    return Arrays.stream(flags).anyMatch(command.commandLine().getParseResult()::hasMatchedOption);
  }
}
