package huebit.vectors.romcheck;

import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Memory;
import huebit.vectors.RomImage;
import huebit.vectors.layout.Arrangement;
import huebit.vectors.layout.Placement;
import huebit.vectors.layout.RomMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Mistakes that leave the right values in the wrong places. */
final class PlaceMistakes {
  private static final int NEAR_OFFSETS = 64;

  private final RomMap map;
  private final RomImage image;
  private final List<RomMap> all;

  PlaceMistakes(RomMap map, RomImage image, List<RomMap> all) {
    this.map = map;
    this.image = image;
    this.all = all;
  }

  List<Reading> readings() {
    return Stream.of(axes(), otherFiles(), fields(), triples(), offsets())
        .flatMap(List::stream)
        .toList();
  }

  /** The whole table transposed, or only the addresses within each bank. */
  private List<Reading> axes() {
    Placement placement = map.placement();
    Arrangement.Table table = placement.rules().table();
    List<Reading> readings = new ArrayList<>();
    for (List<Integer> order :
        placement.grid().isPresent() ? Orders.of(Grid.AXES) : List.<List<Integer>>of()) {
      if (order.equals(table.axisOrder())) {
        continue;
      }
      String text =
          "swapped table axes%s: from slowest to fastest they run "
              + listed(order)
              + ", not "
              + listed(table.axisOrder());
      List<Integer> sameBanks =
          table.bankOrder().stream()
              .map(bank -> renumbered(bank, table.axisOrder(), order))
              .toList();
      for (List<Integer> banks : Stream.of(table.bankOrder(), sameBanks).distinct().toList()) {
        String where = banks.equals(table.bankOrder()) ? "" : " within the banks";
        placement.with(new Arrangement.Table(order, banks, table.paddedAxes())).maps().stream()
            .filter(other -> other.name().equals(map.name()) && couldBe(other))
            .forEach(
                other -> readings.add(Reading.of("swapped-axes", text.formatted(where), other)));
      }
    }
    return readings;
  }

  /** The number that a bank's parities spell under another axis order. */
  private static int renumbered(int bank, List<Integer> from, List<Integer> to) {
    return to.stream().reduce(0, (bits, axis) -> 2 * bits + Grid.parity(bank, from.indexOf(axis)));
  }

  private List<Reading> otherFiles() {
    List<Reading> readings = new ArrayList<>();
    for (RomMap other : all) {
      if (!other.equals(map) && other.width() == map.width() && couldBe(other)) {
        boolean banks = other.memory().equals(map.memory()) && map.name().contains("_bank");
        List<String> names = Stream.of(map.name(), other.name()).sorted().toList();
        String what = banks ? "banks" : "memories";
        String text =
            "swapped %s: %s and %s are mixed up".formatted(what, names.get(0), names.get(1));
        readings.add(Reading.of("swapped-" + what, text, other));
      }
    }
    return readings;
  }

  private boolean couldBe(RomMap other) {
    return other.depth() == image.end() || other.depth() == map.depth();
  }

  private List<Reading> fields() {
    Memory memory = map.memory();
    List<Field> fields = memory.fields();
    if (fields.stream().map(Field::format).distinct().count() > 1) {
      return slotWeights();
    }
    return Orders.others(fields.size()).stream()
        .map(order -> channels(order, "").holding((at, field) -> memory.code(at, order.get(field))))
        .toList();
  }

  /** Fields of different formats: only two that are alike can change places unnoticed. */
  private List<Reading> slotWeights() {
    Memory memory = map.memory();
    List<Field> fields = memory.fields();
    List<Reading> readings = new ArrayList<>();
    for (int i = 1; i < fields.size(); i++) {
      int second = i;
      if (fields.get(i).format().equals(fields.get(i - 1).format())) {
        String text =
            "swapped fields: " + fields.get(i - 1).name() + " and " + fields.get(i).name();
        readings.add(
            Reading.of("swapped-fields", text, map)
                .holding(
                    (at, f) ->
                        memory.code(at, f == second ? f - 1 : f == second - 1 ? second : f)));
      }
    }
    return readings;
  }

  /** Coefficients come in threes, one for each output channel, after a matrix if there is one. */
  private List<Reading> triples() {
    Memory memory = map.memory();
    if (memory.fields().size() > 1
        || memory.depth() % 3 != 0
        || map.placement().grid().isPresent()) {
      return List.of();
    }
    List<Reading> readings = new ArrayList<>();
    for (List<Integer> order : Orders.others(3)) {
      readings.add(moved(channels(order, ""), order, (row, column) -> 3 * row + order.get(column)));
      readings.add(moved(channels(order, ""), order, (row, column) -> 3 * order.get(row) + column));
      readings.add(
          moved(channels(order, ""), order, (row, col) -> 3 * order.get(row) + order.get(col)));
      readings.add(
          moved(channels(order, " outside the matrix"), order, (row, col) -> 3 * row + col));
    }
    Reading transposed = Reading.of("transposed", "the matrix is transposed", map);
    readings.add(moved(transposed, List.of(0, 1, 2), (row, column) -> 3 * column + row));
    return readings;
  }

  private Reading moved(Reading reading, List<Integer> order, IntBinaryOperator inMatrix) {
    Memory memory = map.memory();
    int matrix = memory.meaning(0, 0).key().equals("matrix") ? 9 : 0;
    return reading.holding(
        (at, field) ->
            memory.code(
                at < matrix ? inMatrix.applyAsInt(at / 3, at % 3) : at - at % 3 + order.get(at % 3),
                field));
  }

  private Reading channels(List<Integer> order, String where) {
    return Reading.of(
        "swapped-channels", "swapped channels" + where + ": they run " + listed(order), map);
  }

  private List<Reading> offsets() {
    long firstWord = firstWord();
    LongStream near = LongStream.rangeClosed(-NEAR_OFFSETS, NEAR_OFFSETS);
    LongStream evident =
        LongStream.of(
            firstWord, firstWord - map.placement().rules().offset(), image.end() - map.depth());
    return LongStream.concat(evident, near)
        .filter(shift -> shift != 0)
        .distinct()
        .boxed()
        .sorted(Comparator.comparingLong(Math::abs))
        .filter(this::isTelling)
        .map(
            shift ->
                Reading.of(
                        "address-offset",
                        "an address offset of %s%s: word %s stands at address %s"
                            .formatted(
                                shift > 0 ? "+" : "",
                                shift,
                                Math.max(0, -shift),
                                Math.max(0, shift)),
                        map)
                    .shifted(shift))
        .toList();
  }

  private long firstWord() {
    return LongStream.range(image.start(), image.end())
        .filter(address -> image.word(address).isPresent())
        .findFirst()
        .orElse(0);
  }

  /** A shift proves nothing unless half the memory overlaps the file, and not all alike. */
  private boolean isTelling(long shift) {
    long from = Math.max(image.start(), shift);
    long to = Math.min(image.end(), shift + map.depth());
    int half = (map.depth() + 1) / 2;
    return defined(from, to).limit(half).count() == half
        && defined(from, to).mapToObj(image::word).distinct().limit(2).count() == 2;
  }

  private LongStream defined(long from, long to) {
    return LongStream.range(from, to).filter(address -> image.word(address).isPresent());
  }

  private static String listed(List<Integer> order) {
    return String.join(", ", order.stream().map(String::valueOf).toList());
  }
}
