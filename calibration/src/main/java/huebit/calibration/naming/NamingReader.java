package huebit.calibration.naming;

import huebit.calibration.Gamut;
import huebit.calibration.NamingTable;
import huebit.calibration.NamingTable.Vote;
import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.notation.Header;
import huebit.io.BadInputException;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import huebit.io.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a naming table: a colour as CIELAB or device values, a name, and perhaps a count. */
public final class NamingReader {
  public static final String DEVICE_FLAGS = "--source-device or --destination-device";

  private static final List<String> LAB = List.of("L", "a", "b");
  private static final List<String> RGB = List.of("R", "G", "B");
  private static final List<List<String>> SPACES =
      List.of(LAB, RGB, List.of("C", "M", "Y", "K"), List.of("C", "M", "Y"));
  private static final String[] NAME_COLUMNS = {
    "name", "term", "category", "label", "colour name", "color name", "colour", "color"
  };
  private static final String[] COUNT_COLUMNS = {
    "count", "counts", "votes", "n", "weight", "frequency", "freq", "responses", "answers"
  };

  @SuppressWarnings("ArrayRecordComponent")
  private record Entry(long line, double[] values, String name, double count) {}

  private final Rows rows;
  private final List<String> space;
  private final List<Entry> entries = new ArrayList<>();

  private NamingReader(Rows rows, Consumer<String> notes) {
    this.rows = rows;
    // A row with a number in it is a damaged vote, not units, and must not be passed over.
    if (rows.header().stream().noneMatch(Rows::looksNumeric)) {
      rows.findHeader(cells -> spaceOf(new Header(rows.name(), cells)).isPresent());
    }
    if (rows.header().isEmpty()) {
      space = LAB;
      readRows(new int[] {0, 1, 2}, 3, 4, false);
      return;
    }
    Header header = new Header(rows.name(), rows.header());
    space =
        spaceOf(header)
            .orElseThrow(
                () -> fault("names no colour; L,a,b or R,G,B or C,M,Y,K is due, then name,count"));
    int[] color = header.columns(space).orElseThrow();
    OptionalInt name = rows.column(NAME_COLUMNS);
    OptionalInt count = rows.column(COUNT_COLUMNS);
    List<Integer> others =
        new ArrayList<>(IntStream.range(0, rows.header().size()).boxed().toList());
    Stream.of(IntStream.of(color), name.stream(), count.stream())
        .forEach(known -> others.removeAll(known.boxed().toList()));
    if (name.isPresent()) {
      if (count.isEmpty() && !others.isEmpty()) {
        notes.accept(
            "%s: no column is called count, so each row counts once, whatever %s holds"
                .formatted(
                    rows.name(), Words.quote(rows.header().get(others.get(others.size() - 1)))));
      }
      readRows(color, name.getAsInt(), count.orElse(-1), true);
    } else if (others.size() == 1) {
      readRows(color, others.get(0), count.orElse(-1), false);
    } else if (count.isEmpty() && others.equals(List.of(space.size(), space.size() + 1))) {
      readRows(color, others.get(0), others.get(1), false);
    } else {
      throw fault("does not say which column holds the names; call it name");
    }
  }

  public static NamingTable read(
      Path file, Xyz white, @Nullable Gamut device, Consumer<String> notes) {
    try (Rows rows = Rows.open(file)) {
      NamingReader reader = new NamingReader(rows, notes);
      return reader.table(
          reader.space.equals(LAB)
              ? values -> Lab.of(values).adapt(white, Xyz.D50)
              : reader.deviceColors(device, notes));
    }
  }

  private static Optional<List<String>> spaceOf(Header header) {
    return SPACES.stream().filter(channels -> header.columns(channels).isPresent()).findFirst();
  }

  private BadInputException fault(String problem) {
    return BadInputException.in(
        rows.name(), "the header " + Words.quote(String.join(",", rows.header())) + " " + problem);
  }

  /** A number can be a name only where the header has {@code titled} that column. */
  private void readRows(int[] colorColumns, int nameColumn, int countColumn, boolean titled) {
    Map<String, String> names = new HashMap<>();
    int width = rows.header().size();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (entries.size() == NamingTable.MAX_ROWS) {
        throw row.error("more than the limit of " + NamingTable.MAX_ROWS + " rows");
      }
      width = width > 0 ? width : Math.max(4, Math.min(5, row.size()));
      if (row.size() > width || row.size() <= nameColumn) {
        row.requireSize(width, String.join(", ", space) + ", name, count");
      }
      String name = names.computeIfAbsent(row.text(nameColumn), Function.identity());
      if (!titled && Rows.looksNumeric(name)) {
        throw row.error(Words.quote(name) + " stands where the colour's name is due");
      }
      entries.add(
          new Entry(
              row.line(),
              Arrays.stream(colorColumns).mapToDouble(row::number).toArray(),
              name,
              countColumn >= 0 && countColumn < width ? row.number(countColumn) : 1));
    }
  }

  private Function<double[], Lab> deviceColors(@Nullable Gamut given, Consumer<String> notes) {
    String channels = String.join("", space);
    if (given == null ? !space.equals(RGB) : !given.channels().equals(space)) {
      throw BadInputException.in(
          rows.name(),
          "its colours are "
              + channels
              + " values; name the "
              + channels
              + " device with "
              + DEVICE_FLAGS);
    }
    Gamut device = given == null ? Gamut.of(RgbSpace.SRGB) : given;
    double largest = entries.stream().flatMapToDouble(e -> Arrays.stream(e.values)).max().orElse(0);
    int scale = largest <= 1 ? 1 : largest <= 100 ? 100 : 255;
    notes.accept(
        rows.name()
            + ": "
            + channels
            + " is taken as 0 to "
            + scale
            + (given == null ? ", and as sRGB" : ""));
    return values -> {
      if (Arrays.stream(values).anyMatch(value -> value < 0 || value > scale)) {
        throw new BadInputException("a device value is outside 0 to " + scale);
      }
      return device.colorOf(Arrays.stream(values).map(value -> value / scale).toArray());
    };
  }

  private NamingTable table(Function<double[], Lab> colorOf) {
    List<Vote> votes = new ArrayList<>();
    for (Entry entry : entries) {
      try {
        votes.add(new Vote(colorOf.apply(entry.values), entry.name, entry.count));
      } catch (BadInputException e) {
        throw BadInputException.at(rows.name(), entry.line, String.valueOf(e.getMessage()));
      }
    }
    return new NamingTable(rows.name(), votes);
  }
}
