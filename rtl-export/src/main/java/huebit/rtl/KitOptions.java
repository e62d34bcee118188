package huebit.rtl;

import huebit.vectors.RomFormat;
import huebit.vectors.RomOptions;
import huebit.vectors.StimulusOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link Kit} is made from, besides the design.
 *
 * @param romFormats what to write beside the {@code $readmemh} files, which the RTL loads
 * @param romOptions byte order and addressing, for the formats that have them
 * @param layout a layout file, by which the ROMs are also written into {@code rom/layout}
 */
public record KitOptions(
    StimulusOptions stimulus,
    RtlOptions rtl,
    List<RomFormat> romFormats,
    RomOptions romOptions,
    Optional<Path> layout) {

  /** Fault-directed vectors from seed 1, one pixel a clock, and {@code $readmemh} files alone. */
  public static final KitOptions DEFAULT =
      new KitOptions(
          StimulusOptions.DEFAULT,
          RtlOptions.DEFAULT,
          List.of(),
          RomOptions.DEFAULT,
          Optional.empty());

  /** The order and repetition of the formats do not matter. */
  public KitOptions {
    romFormats =
        romFormats.stream().filter(f -> f != RomFormat.READMEMH).distinct().sorted().toList();
  }

  public KitOptions withStimulus(StimulusOptions value) {
    return new KitOptions(value, rtl, romFormats, romOptions, layout);
  }

  public KitOptions withRtl(RtlOptions value) {
    return new KitOptions(stimulus, value, romFormats, romOptions, layout);
  }

  public KitOptions withRomFormats(List<RomFormat> value) {
    return new KitOptions(stimulus, rtl, value, romOptions, layout);
  }

  public KitOptions withRomOptions(RomOptions value) {
    return new KitOptions(stimulus, rtl, romFormats, value, layout);
  }

  public KitOptions withLayout(Path value) {
    return new KitOptions(stimulus, rtl, romFormats, romOptions, Optional.of(value));
  }
}
