package huebit.colorimetry.measurement;

import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.notation.Header;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds columns by the names that standards, measuring programs and people give them. */
final class Fields {
  private static final List<String> PATCH_NAMES =
      List.of("SAMPLEID", "ID", "SAMPLENAME", "SAMPLELOC", "NAME", "PATCH", "SAMPLE");

  private final String file;
  private final List<String> typed;
  private final Header header;

  Fields(String file, List<String> names) {
    this.file = file;
    this.typed = names;
    this.header = new Header(file, names);
  }

  /** Whether these cells are a header that names device channels. */
  static boolean nameDevice(List<String> cells) {
    return new Fields("", cells).channels().isPresent();
  }

  /** Upper case without punctuation or a bracketed unit. */
  static String fold(String name) {
    return name.toUpperCase(Locale.ROOT).replaceAll("[(\\[].*|[^A-Z0-9.]", "");
  }

  Optional<Channels> channels() {
    return List.of(Channels.CMYK, Channels.RGB, Channels.CMY).stream()
        .filter(channels -> header.has(channels.names()))
        .findFirst();
  }

  /** The column of each channel of a space that the header has. */
  int[] columns(List<String> space) {
    return header.columns(space).orElseThrow();
  }

  /** Whether the colour is there in this space, in columns that are not the device's. */
  boolean hasColor(List<String> space, Channels device) {
    return header.has(space)
        && IntStream.concat(IntStream.of(columns(space)), IntStream.of(columns(device.names())))
                .distinct()
                .count()
            == space.size() + device.count();
  }

  OptionalInt patchName() {
    List<String> folded = typed.stream().map(Fields::fold).toList();
    return PATCH_NAMES.stream().mapToInt(folded::indexOf).filter(i -> i >= 0).findFirst();
  }

  BadInputException missing(String what) {
    return BadInputException.in(
        file, "no " + what + " among the fields " + Words.quote(String.join(" ", typed)));
  }
}
