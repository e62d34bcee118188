package huebit.cli;

import huebit.vectors.RomFormat;
import huebit.vectors.RomOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that settle how a ROM file is read, where its content leaves that open. */
final class RomReadOptions {
  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      converter = RomFormats.class,
      completionCandidates = RomFormats.class,
      description = "Read ROM files as one of: ${COMPLETION-CANDIDATES}. Default: by content.")
  @Nullable RomFormat format;

  @Mixin RomByteOptions bytes;

  RomOptions options() {
    return format == null ? bytes.options() : bytes.options().withFormat(format);
  }
}
