package huebit.vectors;

import static huebit.vectors.SmallDesigns.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Memory;
import huebit.io.BadInputException;
import huebit.model.Design;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts, and the way back from a team's contents to a running design and to a design file. */
class RomLayoutTest {
  private static final Design HUES = SmallDesigns.sixHue();

  /** The matrix starts 40B 015 FE0, hue.yellow is 000 F85 000, and slot 2 is sector 5, 1:3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          words_per_address = 3                                    | coefficients | 0 | 40b015fe0
          words_per_address = 3 ~ word_order = "low-first"         | coefficients | 0 | fe001540b
          words_per_address = 3 ~ packing = "bytes"                | coefficients | 0 | 40b00150fe0
          packing = 18 ~ padding = "sign"                          | coefficients | 2 | 3ffe0
          negative = "sign-magnitude"                              | coefficients | 2 | 820
          offset = 4                                               | coefficients | 5 | 15
          [memory.coefficients] ~ address_order = ["hue.yellow"]   | coefficients | 1 | f85
          [memory.coefficients] ~ address_order = ["hue.yellow"]   | coefficients | 3 | 40b
          [memory.slots] ~ field_order = ["ap", "sector", "aq"]    | slots        | 1 | 1d1
          field_order = "low-first"                                | slots        | 1 | 18d
          fields = "addresses"                                     | slots        | 5 | 3
          [memory.slots] ~ fields = "files" ~ file = "Region"      | Region_ap    | 1 | 3
          """)
  void keysPlaceTheBits(String keys, String memory, int address, String word) {
    assertThat(roms(HUES, keys).image(memory).word(address).orElseThrow().toString(16))
        .isEqualTo(word);
  }

  @Test
  void axesMayBeReorderedAndPadded() {
    Design table = SmallDesigns.table();
    Memory flat = table.circuit().flatGraph().memory("lut");
    RomImage image =
        roms(table, "banks = 1 ~ axis_order = [2, 0, 1] ~ axis_stride = 'power-of-two'")
            .image("lut");
    assertThat(image.end()).isEqualTo(8 * 8 * 8);
    assertThat(image.word((3 * 8 + 1) * 8 + 4)).contains(flat.word((1 * 5 + 4) * 5 + 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format = 2                                | newer than this huebit
          pakcing = 8                               | line 1: unknown key "pakcing"
          [memory.gains] ~ offset = 1               | names no memory
          [memory.slots] ~ banks = 1                | line 2: banks is not allowed here
          axis_order = [0, 1, 1]                    | each of 0, 1, 2 once
          banks = 4                                 | 1 or 8
          words_per_address = 100                   | limit of 1024
          depth = 44                                | coefficients needs 45 words
          offset = 16777216                         | limit of 2^24
          [memory.slots] ~ file = "../x"            | a name of letters
          [memory.slots] ~ file = "coefficients"    | would share
          [memory.slots] ~ address_order = ["x"]    | line 2: address_order
          """)
  void badLayoutsAreRefused(String keys, String message) {
    assertThatThrownBy(() -> roms(HUES, keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "1", tries = 24)
  void anyContentsSurviveAnyLayoutAndDecoding(@ForAll @IntRange(max = 1 << 20) int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Path folder = Scratch.folder();
    Design design = Design.read(RandomDesigns.any(seed, folder));
    Design theirs = design;
    for (Memory memory : design.circuit().flatGraph().memories()) {
      // Axis ROMs and knots follow from the keys; a design file cannot say other words for them.
      if (!memory.name().contains("axis") && !memory.fields().get(0).name().equals("base")) {
        theirs =
            Design.of(
                theirs
                    .circuit()
                    .with(
                        memory.withContents(
                            (at, field) -> anyCode(memory.fields().get(field), random))));
      }
    }
    String keys = anyLayout(random);
    Path files = folder.resolve("files");
    roms(theirs, keys)
        .write(
            files,
            RomFormat.named(RomFormat.labels().get(random.nextInt(RomFormat.labels().size()))));
    List<Roms.Source> sources = List.of(Roms.Source.of(files));
    assertThat(roms(theirs, keys).verify(sources.get(0), 0).passed()).isTrue();
    roms(design, keys).decode(sources, warning -> {}).write(folder.resolve("decoded.toml"));

    int[][] pixels = new int[3][];
    for (int channel = 0; channel < 3; channel++) {
      pixels[channel] =
          random
              .ints(300, (int) design.input().minCode(), (int) design.input().maxCode() + 1)
              .toArray();
    }
    int[][] expected = theirs.convert(pixels);
    assertThat(roms(design, keys).load(sources, warning -> {}).convert(pixels))
        .isDeepEqualTo(expected);
    assertThat(Design.read(folder.resolve("decoded.toml")).convert(pixels)).isDeepEqualTo(expected);
  }

  @Test
  void contentsWithGapsOrInConflictAreNotRun() {
    Path folder = Scratch.folder();
    Path file = folder.resolve("slots.hex");
    for (String text : List.of("0 0 0 0 0\n", "0 0 x 0 0 0\n", "0 0 0 0 0 0 0\n")) {
      assertThatThrownBy(
              () -> Roms.of(HUES).load(List.of(Roms.Source.of(write(file, text))), w -> {}))
          .hasMessageContaining("cannot stand for slots (6 x 11)");
    }
    Roms.of(HUES).write(folder, RomFormat.COE);
    write(file, "0 0 0 0 0 0\n");
    assertThatThrownBy(() -> Roms.of(HUES).load(List.of(Roms.Source.of(folder)), w -> {}))
        .hasMessageContaining("another file gives it another value");
  }

  @Test
  void strayPaddingIsNotRunEvenAboveAZero() {
    Path file = write(Scratch.folder().resolve("coefficients.hex"), "1000\n" + "0000\n".repeat(44));
    List<Roms.Source> sources = List.of(Roms.Source.of(file));
    assertThatThrownBy(() -> roms(HUES, "packing = 16").load(sources, w -> {}))
        .hasMessageContaining("address 0: its padding bits");
    write(file, "800\n".repeat(45));
    assertThat(roms(HUES, "negative = 'sign-magnitude'").load(sources, w -> {}).convert(9, 0, 0))
        .containsExactly(0, 0, 0);
  }

  @Test
  void anAxisRomDecodesToItsRoundingOrIsRefused() {
    Design table = SmallDesigns.table();
    Path folder = Scratch.folder();
    List<Roms.Source> sources = List.of(Roms.Source.of(folder));
    Roms.of(table.with(0, "fraction_rounding", "floor")).write(folder, RomFormat.READMEMH);
    assertThat(Roms.of(table).decode(sources, w -> {}).get(0, "fraction_rounding"))
        .contains("floor");
    write(folder.resolve("axis0.hex"), "0\n".repeat(32));
    assertThatThrownBy(() -> Roms.of(table).decode(sources, w -> {}))
        .hasMessageContaining("axis0 cannot be decoded");
  }

  private static long anyCode(Field field, Random random) {
    // The lowest code of a signed format has no sign-magnitude form.
    return random.nextLong(Math.min(0, field.range().min() + 1), field.range().max() + 1);
  }

  private static String anyLayout(Random random) {
    List<String> keys =
        new ArrayList<>(
            List.of(
                "field_order = 'low-first'",
                "packing = " + (1 + random.nextInt(20)),
                "padding = 'sign'",
                "negative = 'sign-magnitude'",
                "words_per_address = 3",
                "word_order = 'low-first'",
                "offset = 5",
                "axis_order = [1, 2, 0]",
                "axis_stride = 'power-of-two'",
                random.nextBoolean() ? "fields = 'files'" : "fields = 'addresses'",
                random.nextBoolean() ? "banks = 1" : "bank_order = [3, 1, 4, 0, 5, 7, 2, 6]"));
    keys.removeIf(key -> random.nextBoolean());
    return String.join("~", keys);
  }

  private static Roms roms(Design design, String keys) {
    Path file = write(Scratch.folder().resolve("layout.toml"), keys.replace('~', '\n'));
    return Roms.of(design, RomLayout.read(file), RomOptions.DEFAULT);
  }
}
