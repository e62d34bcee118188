package huebit.cli;

import huebit.io.output.Json;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import huebit.vectors.romfile.Patterns;
import java.io.PrintWriter;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "dump",
    description = "Print a ROM file's defined words: ADDRESS VALUE, in decimal, unsigned.",
    footer = "  huebit rom dump gains.coe --width 12")
final class RomDumpCommand extends Action {
  @Mixin RomInput input;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = RomFormats.class,
      description = "The same as --from.")
  @Nullable RomFormat format;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  int run() {
    RomOptions options = format == null ? input.options() : input.options().withFormat(format);
    RomFile rom = input.read(options, this::warn);
    if (json) {
      streamJson(rom);
    } else {
      PrintWriter out = out();
      entries(rom.image(), "", " ", "\n").forEach(out::write);
    }
    return Status.DONE;
  }

  /** Written piece by piece: 2^24 words as one tree would not fit the heap. */
  private void streamJson(RomFile rom) {
    RomImage image = rom.image();
    print("{");
    print("  \"format\": " + Json.tree(rom.format().label()) + ",");
    print("  \"width\": " + image.width() + ",");
    print("  \"warnings\": " + Json.tree(rom.warnings()) + ",");
    array("unknown", addresses(image).filter(image::isUnknown).mapToObj(Long::toString), ",");
    array("words", entries(image, "{\"address\": ", ", \"value\": ", "}"), "");
    print("}");
  }

  private void array(String key, Stream<String> items, String after) {
    PrintWriter out = out().append("  \"").append(key).append("\": [");
    String separator = "\n    ";
    for (String item : (Iterable<String>) items::iterator) {
      out.append(separator).append(item);
      separator = ",\n    ";
    }
    print("]" + after);
  }

  private static Stream<String> entries(
      RomImage image, String before, String between, String after) {
    return addresses(image)
        .filter(address -> image.word(address).isPresent())
        .mapToObj(
            address -> {
              String value = Patterns.digits(image.word(address).orElseThrow(), 10);
              return before + address + between + value + after;
            });
  }

  private static LongStream addresses(RomImage image) {
    return LongStream.range(image.start(), image.end());
  }
}
