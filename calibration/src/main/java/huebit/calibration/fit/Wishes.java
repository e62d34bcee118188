package huebit.calibration.fit;

import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.model.view.Hexagon;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A look stated in words, such as "turn yellow 5 degrees toward red, hold its luminance". */
public final class Wishes {
  /** Every 30 degrees. Hue terms reach 60 degrees each way, and region terms 30. */
  private static final List<String> HUES =
      List.of(
          "red",
          "red-yellow",
          "yellow",
          "yellow-green",
          "green",
          "green-cyan",
          "cyan",
          "cyan-blue",
          "blue",
          "blue-magenta",
          "magenta",
          "magenta-red");

  private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9})";
  private static final Pattern TURN =
      Pattern.compile(
          "(?:turn|rotate|shift) (\\S+) (?:by )?"
              + NUMBER
              + " ?(?:degrees?|deg|°) to(?:wards?)? (\\S+)");
  private static final Pattern SCALE =
      Pattern.compile(
          "(saturate|desaturate|lighten|brighten|darken) (\\S+) (?:by )?"
              + NUMBER
              + " ?(?:%|percent)");
  private static final Pattern HOLD =
      Pattern.compile(
          "(?:hold|keep) (?:(\\S+?)(?:['’]s)? (?:luminance|luma)|(?:the )?(?:luminance|luma)(?: of (\\S+))?)");

  private static final int MAX_WISHES = 200;
  private static final int MAX_DEGREES = 30;
  private static final int MAX_PERCENT = 50;

  /** Room on both sides of the samples, so that no wish is clipped while it is fitted. */
  private static final double GREY = 0.3;

  private static final double CHROMA = 0.4;
  private static final double NAMED_HUE_WEIGHT = 300;

  private enum Kind {
    TURN,
    SATURATION,
    LUMINANCE,
    HOLD
  }

  /** {@code amount} is in degrees for a turn, and otherwise a share. */
  private record Wish(String text, Kind kind, int hue, double amount) {
    double strength(double at) {
      return Math.max(0, 1 - Math.abs(Hexagon.turn(hue, at)) / (hue % 60 == 0 ? 60 : 30));
    }
  }

  private final List<Wish> wishes = new ArrayList<>();

  private Wishes() {}

  public static Wishes of(List<String> sentences) {
    Wishes all = new Wishes();
    sentences.stream().flatMap(String::lines).forEach(all::add);
    if (all.wishes.isEmpty()) {
      throw new BadInputException("the wish is empty");
    }
    return all;
  }

  /** From the lines of a file, where # starts a comment. */
  public static Wishes read(Path file) {
    Wishes all = new Wishes();
    try (TextReader reader = TextReader.open(file)) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        try {
          all.add(line.replaceFirst("#.*", ""));
        } catch (BadInputException e) {
          throw reader.error(String.valueOf(e.getMessage()));
        }
      }
    }
    if (all.wishes.isEmpty()) {
      throw BadInputException.in(file, "there is no wish");
    }
    return all;
  }

  private void add(String sentence) {
    String plain =
        sentence
            .toLowerCase(Locale.ROOT)
            .replaceAll("(?U)[\\s\"]+", " ")
            .replaceAll("(?<=\\d),(?=\\d)", ".");
    for (String clause : plain.split("[;,]|\\.(?!\\d)|\\band\\b", -1)) {
      if (!clause.isBlank()) {
        if (wishes.size() == MAX_WISHES) {
          throw new BadInputException("more than the limit of " + MAX_WISHES + " wishes");
        }
        wishes.add(parse(clause.strip()));
      }
    }
  }

  /** Colours of every hue with what the wishes make of them; the named hues count most. */
  public Samples samples(int fullScale) {
    Samples samples = new Samples(fullScale);
    for (int hue = 0; hue < 360; hue++) {
      int at = hue;
      boolean named = hue % 60 == 0 || wishes.stream().anyMatch(wish -> wish.hue() == at);
      double[] input = probe(hue, fullScale);
      samples.add(input, wanted(Hexagon.of(input)), named ? NAMED_HUE_WEIGHT : 1);
    }
    return samples;
  }

  /** Each wish, with what the design makes of its hue where nothing is clipped. */
  public List<String> outcomes(Design design) {
    return wishes.stream().map(wish -> wish.text() + ": " + outcome(wish, design)).toList();
  }

  private static String outcome(Wish wish, Design design) {
    double[] from = probe(wish.hue(), (int) design.input().fullScale());
    double[] to = design.reference((int) from[0], (int) from[1], (int) from[2]);
    Hexagon before = Hexagon.of(from);
    Hexagon after = Hexagon.of(to);
    double luma = (Hexagon.luma(to) - Hexagon.luma(from)) / (Hexagon.luma(from) - before.grey());
    return switch (wish.kind()) {
      case TURN ->
          Numbers.fixed(Math.signum(wish.amount()) * Hexagon.turn(before.hue(), after.hue()), 1)
              + " degrees";
      case SATURATION ->
          "chroma changes by "
              + Numbers.fixed(100 * (after.chroma() / before.chroma() - 1), 1)
              + "%";
      case LUMINANCE, HOLD -> "luminance changes by " + Numbers.fixed(100 * luma, 1) + "%";
    };
  }

  private static double[] probe(int hue, int fullScale) {
    double chroma = 2 * Math.rint(CHROMA * fullScale / 2);
    return Arrays.stream(new Hexagon(hue, chroma, Math.rint(GREY * fullScale)).rgb())
        .map(Math::rint)
        .toArray();
  }

  private double[] wanted(Hexagon colour) {
    double hue = colour.hue();
    double[] turned = new Hexagon(hue + sum(Kind.TURN, hue), colour.chroma(), 0).rgb();
    double pure = Hexagon.luma(new Hexagon(hue, colour.chroma(), 0).rgb());
    boolean held = wishes.stream().anyMatch(w -> w.kind() == Kind.HOLD && w.strength(hue) > 0);
    double centre = Hexagon.luma(turned);
    double luma = (held ? pure : centre) + pure * sum(Kind.LUMINANCE, hue);
    double gain = 1 + sum(Kind.SATURATION, hue);
    return Arrays.stream(turned).map(v -> colour.grey() + luma + gain * (v - centre)).toArray();
  }

  private double sum(Kind kind, double hue) {
    return wishes.stream()
        .filter(w -> w.kind() == kind)
        .mapToDouble(w -> w.amount() * w.strength(hue))
        .sum();
  }

  private Wish parse(String text) {
    Matcher turn = TURN.matcher(text);
    Matcher scale = SCALE.matcher(text);
    Matcher hold = HOLD.matcher(text);
    if (turn.matches()) {
      int hue = hue(text, turn.group(1));
      double way = Hexagon.turn(hue, hue(text, turn.group(3)));
      if (way == 0 || Math.abs(way) == 180) {
        throw refused(text, "that could be either way round; name a hue to one side");
      }
      return new Wish(
          text, Kind.TURN, hue, Math.signum(way) * amount(text, turn.group(2), MAX_DEGREES));
    }
    if (scale.matches()) {
      Kind kind = scale.group(1).endsWith("saturate") ? Kind.SATURATION : Kind.LUMINANCE;
      double share = amount(text, scale.group(3), MAX_PERCENT) / 100;
      return new Wish(
          text, kind, hue(text, scale.group(2)), scale.group(1).startsWith("d") ? -share : share);
    }
    if (hold.matches()) {
      String name =
          hold.group(1) != null ? hold.group(1) : hold.group(2) != null ? hold.group(2) : "it";
      return new Wish(text, Kind.HOLD, hue(text, name), 0);
    }
    throw refused(
        text,
        "write \"turn HUE N degrees toward HUE\", \"saturate HUE by N%\" (or desaturate, lighten,"
            + " darken) or \"hold its luminance\"");
  }

  private int hue(String text, String name) {
    if (List.of("it", "its", "their", "the").contains(name)) {
      if (wishes.isEmpty()) {
        throw refused(text, "no hue has been named yet; write \"hold the luminance of yellow\"");
      }
      return wishes.get(wishes.size() - 1).hue();
    }
    String known = name.replaceFirst("s$", "").replace("orange", "red-yellow");
    int index =
        Math.max(HUES.indexOf(known), HUES.indexOf(known.replaceFirst("(.*)-(.*)", "$2-$1")));
    if (index < 0) {
      throw refused(text, Words.quote(name) + " is not " + Words.either(HUES));
    }
    return 30 * index;
  }

  private static double amount(String text, String number, int most) {
    double amount = Double.parseDouble(number);
    if (amount > most) {
      throw refused(text, number + " is past the limit of " + most);
    }
    return amount;
  }

  private static BadInputException refused(String text, String problem) {
    return new BadInputException("the wish " + Words.quote(text) + ": " + problem);
  }
}
