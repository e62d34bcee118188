package huebit.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Design files that use every key at random, from a seed. They are not good colour. */
public final class RandomDesigns {
  public static final List<String> ROUNDINGS =
      List.of(
          "floor",
          "ceil",
          "toward-zero",
          "half-up",
          "half-down",
          "half-away",
          "half-toward-zero",
          "half-even",
          "half-odd");
  public static final List<String> HUES =
      List.of("red", "green", "blue", "cyan", "magenta", "yellow");
  public static final List<String> SECTORS =
      List.of(
          "magenta-red", "red-yellow", "green-cyan", "yellow-green", "cyan-blue", "blue-magenta");

  private final Random random;
  private final Path folder;
  private final String name;
  private final StringBuilder text = new StringBuilder();

  private RandomDesigns(long seed, Path folder, String kind) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.folder = folder;
    this.name = kind + "_" + Long.toUnsignedString(seed, 36);
  }

  /** Any of the other kinds, at any width. */
  public static Path any(long seed, Path folder) {
    int bits = 4 + Math.floorMod(seed / 4, 13);
    return switch (Math.floorMod(seed, 4)) {
      case 0 -> sixHue(seed, bits, folder);
      case 1 -> lut(seed, bits, folder);
      case 2 -> toned(seed, bits, folder);
      default -> xyz(seed, bits, folder);
    };
  }

  /** One six-hue stage. */
  public static Path sixHue(long seed, int bits, Path folder) {
    RandomDesigns design = new RandomDesigns(seed, folder, "hue").start("u" + bits);
    design.sixHueStage();
    return design.save();
  }

  /** One lut3d stage. */
  public static Path lut(long seed, int bits, Path folder) {
    RandomDesigns design = new RandomDesigns(seed, folder, "lut").start("u" + bits);
    design.lutStage(bits);
    return design.save();
  }

  /** A six-hue stage between two curves. */
  public static Path toned(long seed, int bits, Path folder) {
    RandomDesigns design = new RandomDesigns(seed, folder, "toned").start("u" + bits);
    int inner = design.between(6, 12);
    design.curveStage(bits, "u" + inner);
    design.sixHueStage();
    design.curveStage(inner, design.pick("u8", "u10", "s1.9", "u1.7"));
    return design.save();
  }

  /** A matrix, a curve and a table. */
  public static Path xyz(long seed, int bits, Path folder) {
    RandomDesigns design = new RandomDesigns(seed, folder, "xyz");
    design.start(design.pick("u1." + (bits - 1), "s1." + (bits - 2)));
    int linear = design.between(5, 10);
    design.stage("matrix");
    design.numbers("s1.", "matrix = [%s, %s, %s]", design.row(0), design.row(1), design.row(2));
    design.point("product", 14);
    design.resize("s1." + linear);
    int coded = design.between(4, 12);
    design.curveStage(linear + 2, "u" + coded);
    design.lutStage(coded);
    return design.save();
  }

  private RandomDesigns start(String input) {
    line("format = 1\nname = \"%s\"\ninput = \"%s\"", name, input);
    return this;
  }

  private void sixHueStage() {
    stage("six-hue");
    String form = pick("synthesizer", "alpha-term", "direct");
    line("space = \"%s\"\nform = \"%s\"", pick("rgb", "cmy"), form);
    line(
        "complement_input = %s\ncomplement_output = %s",
        random.nextBoolean(), random.nextBoolean());
    numbers(pick("s1.", "s2."), "matrix = [%s, %s, %s]", row(0), row(1), row(2));
    if (!form.equals("synthesizer")) {
      line("alpha = %s", triple(form.equals("direct") ? 0 : 1, 0.2));
    }
    for (String group : List.of("matrix", "hue", "gain")) {
      if (random.nextInt(6) == 0) {
        line(
            "%s_format = \"s%d.%d\"",
            group, group.equals("matrix") ? 1 : between(-1, 0), between(4, 12));
      }
    }
    point("product", 8);
    point("sum", 4);
    line(
        "rounding = \"%s\"\noverflow = \"%s\"",
        pick(ROUNDINGS), pick("saturate", "saturate", "wrap"));
    HUES.forEach(hue -> line("hue.%s = %s", hue, triple(0, 0.3)));
    for (int term = 0, terms = between(0, 4); term < terms; term++) {
      List<String> sectors = new ArrayList<>(SECTORS);
      Collections.shuffle(sectors, random);
      for (int slot = 0; slot < 3; slot++) {
        if (random.nextInt(4) > 0) {
          line(
              "[[stage.region]]\nslot = %d\nsector = \"%s\"",
              3 * term + slot + 1, sectors.get(slot));
          line("aq = %d\nap = %d\ngain = %s", between(1, 15), between(1, 15), triple(0, 0.15));
        }
      }
    }
  }

  private void curveStage(int inputBits, String output) {
    stage("curve");
    line("output = \"%s\"", output);
    if (random.nextInt(3) == 0) {
      line("function = \"power\"\nexponent = %s", pick("2.2", "0.45", "[1.8, 1.0, 0.6]"));
    } else {
      line(
          "function = \"%s\"",
          pick(
              "linear",
              "linear-toe",
              "lightness-toe",
              "inverse-linear-toe",
              "inverse-lightness-toe",
              "srgb-encode",
              "srgb-decode",
              "knee",
              "s-curve",
              "inverse-s-curve"));
    }
    if (inputBits > 12 || random.nextInt(4) == 0) {
      line("knots = %d", 1 << between(1, Math.min(8, inputBits - 1)));
    }
  }

  private void lutStage(int inputBits) {
    int outputBits = between(4, 14);
    String interpolation = pick("tetrahedral", "trilinear", "prism");
    stage("lut3d");
    line("table = \"%s.csv\"\ninterpolation = \"%s\"", name, interpolation);
    line("entry = \"%s%d.%d\"", pick("u", "u", "s"), outputBits + between(0, 1), between(0, 3));
    line("fraction_bits = %d\nfraction_rounding = \"%s\"", between(1, 10), pick(ROUNDINGS));
    if (random.nextInt(3) == 0) {
      line(
          "nodes = %s\nspan = \"%s\"",
          pick("2", "3", "4", "5", "9"), pick("full-scale", "power-of-two"));
    }
    if (!interpolation.equals("tetrahedral")) {
      point("lerp", 5);
    }
    resize("u" + outputBits);
    int outputs = Integer.parseInt(pick("1", "3", "3", "4", "4", "8"));
    StringBuilder table = new StringBuilder("r,g,b");
    IntStream.range(0, outputs).forEach(channel -> table.append(",ink").append(channel));
    List<Set<Integer>> axes = List.of(axis(inputBits), axis(inputBits), axis(inputBits));
    for (int r : axes.get(0)) {
      for (int g : axes.get(1)) {
        for (int b : axes.get(2)) {
          table.append('\n').append(r).append(',').append(g).append(',').append(b);
          IntStream.range(0, outputs)
              .forEach(
                  channel ->
                      table
                          .append(',')
                          .append(random.nextInt(10 * ((1 << outputBits) - 1)) / 10.0));
        }
      }
    }
    write(name + ".csv", table + "\n");
  }

  private Set<Integer> axis(int bits) {
    Set<Integer> codes = new TreeSet<>(List.of(0, (1 << bits) - between(0, 1)));
    IntStream.range(0, between(0, 5)).forEach(node -> codes.add(between(1, (1 << bits) - 2)));
    if (codes.size() == 3 && codes.contains(1 << bits)) {
      // Its cells are bit slices, which the other axes' need not be.
      return new TreeSet<>(List.of(0, 1 << (bits - 1), 1 << bits));
    }
    return codes;
  }

  private void stage(String kind) {
    line("\n[[stage]]\nkind = \"%s\"", kind);
  }

  private void numbers(String coefficientStart, String pattern, Object... values) {
    line("coefficient = \"%s%d\"", coefficientStart, between(3, 14));
    text.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }

  private void resize(String output) {
    line("output = \"%s\"\nrounding = \"%s\"", output, pick(ROUNDINGS));
    line("overflow = \"%s\"", pick("saturate", "saturate", "wrap"));
  }

  private void point(String key, int mostBits) {
    if (random.nextBoolean()) {
      line("%s = { frac = %d, rounding = \"%s\" }", key, between(0, mostBits), pick(ROUNDINGS));
    }
  }

  private String row(int diagonal) {
    return IntStream.range(0, 3)
        .mapToObj(column -> number(column == diagonal ? 1 : 0, 0.3))
        .toList()
        .toString();
  }

  private String triple(double centre, double spread) {
    return IntStream.range(0, 3).mapToObj(channel -> number(centre, spread)).toList().toString();
  }

  private String number(double centre, double spread) {
    return String.format(Locale.ROOT, "%.4f", centre + spread * (2 * random.nextDouble() - 1));
  }

  private int between(int min, int max) {
    return min + random.nextInt(max - min + 1);
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void line(String pattern, Object... values) {
    text.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }

  private Path save() {
    return write(name + ".toml", text.toString());
  }

  private Path write(String file, String content) {
    try {
      return Files.writeString(folder.resolve(file), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
