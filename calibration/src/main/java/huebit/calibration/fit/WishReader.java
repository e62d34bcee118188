package huebit.calibration.fit;

import huebit.calibration.fit.Wish.Kind;
import huebit.io.BadInputException;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import huebit.model.view.Hexagon;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns sentences such as "turn yellow 5 degrees toward red, hold its luminance" into wishes. */
final class WishReader {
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

  private final List<Wish> wishes = new ArrayList<>();

  private WishReader() {}

  static List<Wish> of(List<String> sentences) {
    WishReader all = new WishReader();
    sentences.stream().flatMap(String::lines).forEach(all::add);
    if (all.wishes.isEmpty()) {
      throw new BadInputException("the wish is empty");
    }
    return List.copyOf(all.wishes);
  }

  /** From the lines of a file, where # starts a comment. */
  static List<Wish> read(Path file) {
    WishReader all = new WishReader();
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
    return List.copyOf(all.wishes);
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
