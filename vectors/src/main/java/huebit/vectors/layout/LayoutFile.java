package huebit.vectors.layout;

import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Memory;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import huebit.model.keys.Keys;
import huebit.model.keys.Section;
import huebit.model.keys.TomlReader;
import huebit.vectors.RomImage;
import huebit.vectors.layout.Arrangement.Spread;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A layout file: keys at the top for every memory, and under {@code [memory.NAME]} for one. */
public record LayoutFile(Section top) {
  /** No keys: the kit's own layout. */
  public static final LayoutFile EMPTY = new LayoutFile(Section.empty("the layout"));

  private static final int FORMAT = 1;
  private static final String MEMORY = "memory.";
  private static final List<String> TABLE_KEYS =
      List.of("axis_order", "axis_stride", "banks", "bank_order");
  private static final List<String> WORD_KEYS =
      List.of(
          "field_order",
          "fields",
          "packing",
          "padding",
          "negative",
          "words_per_address",
          "word_order",
          "offset",
          "depth");
  private static final List<String> OWN_KEYS = List.of("file", "address_order");

  public static LayoutFile read(Path file) {
    try (TextReader reader = TextReader.open(file)) {
      Section top =
          TomlReader.parse(reader.name(), reader.readAll(1 << 20, "1 MB for a layout file"));
      Keys keys = new Keys(top);
      if (keys.integer("format", 1, Integer.MAX_VALUE, FORMAT) > FORMAT) {
        throw keys.invalid(
            "format", "this layout is newer than this huebit, which reads format " + FORMAT);
      }
      new Keys(top.without("memory"))
          .allowOnly(joined(List.of("format"), WORD_KEYS, TABLE_KEYS), "a layout");
      return new LayoutFile(top);
    }
  }

  /** Refuses rules for a memory that the design lacks: a misspelt name would change nothing. */
  void requireKnown(List<String> memories) {
    for (String key : top.entries().keySet()) {
      String[] parts = key.split("\\.", -1);
      if (parts[0].equals("memory")
          && (parts.length < 2 || memories.stream().noneMatch(name -> names(parts[1], name)))) {
        throw top.error(
            key,
            Words.quote(key)
                + " names no memory; write [memory.NAME] with "
                + Words.either(memories));
      }
    }
  }

  /** The keys that apply to a memory. */
  Keys keysOf(Memory memory, boolean isTable) {
    Map<String, Section.Entry> own = new LinkedHashMap<>();
    for (String name : List.of(withoutStage(memory.name()), memory.name())) {
      String prefix = MEMORY + name + ".";
      top.entries().entrySet().stream()
          .filter(entry -> entry.getKey().startsWith(prefix))
          .forEach(entry -> own.put(entry.getKey().substring(prefix.length()), entry.getValue()));
    }
    Keys keys = new Keys(new Section(top.file(), 0, own));
    keys.allowOnly(joined(OWN_KEYS, WORD_KEYS, TABLE_KEYS), "the layout of " + memory.name());
    for (String key : isTable ? List.of("address_order") : TABLE_KEYS) {
      keys.refuse(key, memory.name() + (isTable ? " is a 3-D table" : " is no 3-D table"));
    }
    Map<String, Section.Entry> all = new LinkedHashMap<>(top.without("memory").entries());
    all.putAll(own);
    return new Keys(new Section(top.file(), 0, all));
  }

  static Arrangement arrangement(Keys keys, Memory memory) {
    String stem = keys.has("file") ? keys.text("file", "a name") : memory.name();
    if (!stem.matches("\\w[\\w-]{0,99}")) {
      throw keys.invalid("file", "a name of letters, digits, _ and -, with no extension, is due");
    }
    return new Arrangement(
        stem,
        table(keys),
        keyOrder(keys, memory),
        fieldOrder(keys, memory),
        keys.choice("fields", Spread.WORD),
        new Arrangement.Lanes(
            packing(keys),
            isSecond(keys, "padding", "zero", "sign"),
            isSecond(keys, "negative", "twos-complement", "sign-magnitude"),
            keys.integer("words_per_address", 1, RomImage.MAX_WIDTH, 1),
            isSecond(keys, "word_order", "high-first", "low-first")),
        keys.integer("offset", 0, RomImage.MAX_DEPTH, 0),
        keys.has("depth")
            ? Optional.of(keys.integer("depth", 1, RomImage.MAX_DEPTH))
            : Optional.empty());
  }

  private static Arrangement.Table table(Keys keys) {
    int banks = keys.integer("banks", 1, Grid.BANKS, Grid.BANKS);
    if (banks == 1) {
      keys.refuse("bank_order", "there is one bank");
    } else if (banks != Grid.BANKS) {
      throw keys.invalid("banks", "1 or 8 is due");
    }
    return new Arrangement.Table(
        permutation(keys, "axis_order", numbers(Grid.AXES)),
        banks == 1 ? List.of() : permutation(keys, "bank_order", numbers(Grid.BANKS)),
        isSecond(keys, "axis_stride", "dense", "power-of-two"));
  }

  private static int packing(Keys keys) {
    if (keys.has("packing") && keys.require("packing", "") instanceof Number) {
      return keys.integer("packing", 1, Long.SIZE);
    }
    return isSecond(keys, "packing", "tight", "bytes") ? Byte.SIZE : 1;
  }

  private static List<Integer> fieldOrder(Keys keys, Memory memory) {
    List<String> names = memory.fields().stream().map(Field::name).toList();
    if (keys.isList("field_order")) {
      return permutation(keys, "field_order", names);
    }
    boolean reversed = isSecond(keys, "field_order", "high-first", "low-first");
    return IntStream.range(0, names.size())
        .mapToObj(field -> reversed ? names.size() - 1 - field : field)
        .toList();
  }

  private static List<String> keyOrder(Keys keys, Memory memory) {
    if (!keys.has("address_order")) {
      return List.of();
    }
    List<String> known =
        IntStream.range(0, memory.depth())
            .mapToObj(address -> memory.meaning(address, 0).key())
            .distinct()
            .toList();
    List<String> typed = items(keys, "address_order");
    if (typed.isEmpty() || !known.containsAll(typed)) {
      throw keys.invalid("address_order", "a list of " + Words.either(known) + " is due");
    }
    return typed;
  }

  /** Each of the names once; an item may also be a name's number. */
  private static List<Integer> permutation(Keys keys, String key, List<String> names) {
    List<String> numbers = numbers(names.size());
    List<Integer> order =
        (keys.has(key) ? items(keys, key) : numbers)
            .stream().map(item -> Math.max(names.indexOf(item), numbers.indexOf(item))).toList();
    if (!order.stream().sorted().map(String::valueOf).toList().equals(numbers)) {
      throw keys.invalid(key, "a list with each of " + String.join(", ", names) + " once is due");
    }
    return order;
  }

  private static List<String> items(Keys keys, String key) {
    List<String> items = new ArrayList<>();
    if (keys.require(key, "a list") instanceof List<?> list) {
      list.forEach(item -> items.add(Words.fold(String.valueOf(item))));
    }
    return items;
  }

  /** Which of two words a key has; the first is its default. */
  private static boolean isSecond(Keys keys, String key, String first, String second) {
    return keys.has(key) && keys.word(key, List.of(first, second)).equals(second);
  }

  private static boolean names(String typed, String memory) {
    return typed.equals(memory) || typed.equals(withoutStage(memory));
  }

  /** {@code s3_lut} is {@code lut}. */
  public static String withoutStage(String memory) {
    return memory.replaceFirst("^s\\d+_", "");
  }

  private static List<String> numbers(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }

  private static List<String> joined(List<String> a, List<String> b, List<String> c) {
    return Stream.of(a, b, c).flatMap(List::stream).toList();
  }
}
