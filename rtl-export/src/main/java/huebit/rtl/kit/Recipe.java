package huebit.rtl.kit;

import huebit.fixedpoint.memory.Memory;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.rtl.KitOptions;
import huebit.rtl.RtlOptions;
import huebit.rtl.folder.InnerPaths;
import huebit.rtl.testbench.Layout;
import huebit.vectors.RomFormat;
import huebit.vectors.RomOptions;
import huebit.vectors.StimulusOptions;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The options that made a kit, as its manifest stores them. Files are named by the kit's own copies
 * of them, and null stands for a default.
 *
 * @param roms the memories whose contents were a team's own, in place of the design's
 */
public record Recipe(
    @Nullable Long count,
    @Nullable String image,
    String search,
    @Nullable Integer pipelineDepth,
    int pixelsPerClock,
    String inputOrder,
    String outputOrder,
    String bytePadding,
    boolean axiLite,
    List<String> romFormats,
    @Nullable String byteOrder,
    @Nullable String addressing,
    @Nullable String layout,
    List<String> roms) {

  private static final String SOURCE = "source/";

  static Recipe of(Design design, KitOptions options) {
    StimulusOptions stimulus = options.stimulus();
    RtlOptions rtl = options.rtl();
    RomOptions bytes = options.romOptions();
    return new Recipe(
        stimulus.count().isPresent() ? stimulus.count().getAsLong() : null,
        stimulus.image().map(file -> SOURCE + "image" + extension(file)).orElse(null),
        Words.of(stimulus.search()),
        rtl.pipelineDepth().isPresent() ? rtl.pipelineDepth().getAsInt() : null,
        rtl.pixelsPerClock(),
        rtl.inputOrder(),
        rtl.outputOrder(),
        Words.of(rtl.padding()),
        rtl.axiLite(),
        options.romFormats().stream().map(RomFormat::label).toList(),
        bytes.byteOrder().map(o -> o.equals(ByteOrder.BIG_ENDIAN) ? "big" : "little").orElse(null),
        bytes.addressing().map(Words::of).orElse(null),
        options.layout().map(file -> SOURCE + "layout.toml").orElse(null),
        replaced(design));
  }

  /** Where the kit keeps a team's own contents of a memory. */
  static String contentsOf(String memory) {
    return SOURCE + memory + ".hex";
  }

  KitOptions options(Path folder, long seed) {
    StimulusOptions stimulus =
        new StimulusOptions(
            seed,
            count == null ? OptionalLong.empty() : OptionalLong.of(count),
            Optional.ofNullable(image).map(path -> inside(folder, path)),
            constant(StimulusOptions.Search.class, search));
    RtlOptions rtl =
        RtlOptions.DEFAULT
            .withPixelsPerClock(pixelsPerClock)
            .withInputOrder(inputOrder)
            .withOutputOrder(outputOrder)
            .withPadding(constant(RtlOptions.Padding.class, bytePadding))
            .withAxiLite(axiLite);
    RomOptions bytes =
        new RomOptions(
            Optional.empty(),
            Optional.ofNullable(byteOrder)
                .map(order -> order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN),
            Optional.ofNullable(addressing).map(a -> constant(RomOptions.Addressing.class, a)));
    return new KitOptions(
        stimulus,
        pipelineDepth == null ? rtl : rtl.withPipelineDepth(pipelineDepth),
        romFormats.stream().map(RomFormat::named).toList(),
        bytes,
        Optional.ofNullable(layout).map(path -> inside(folder, path)));
  }

  static Path inside(Path folder, String path) {
    InnerPaths.require(folder.resolve(Layout.MANIFEST), path);
    return folder.resolve(path);
  }

  /** By the names of the flat graph: a replaced bank counts as its table. */
  private static List<String> replaced(Design design) {
    List<String> given = design.circuit().replacedMemories().stream().map(Memory::name).toList();
    return design.circuit().flatGraph().memories().stream()
        .map(Memory::name)
        .filter(name -> given.stream().anyMatch(g -> g.matches(name + "(_bank\\d)?")))
        .toList();
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.matches("(?s).*\\.[a-z0-9]{1,8}") ? name.substring(name.lastIndexOf('.')) : "";
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String word) {
    return Words.constant(word, type)
        .orElseThrow(() -> new BadInputException(Words.quote(word) + " is no option's value"));
  }
}
