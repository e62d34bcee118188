package huebit.calibration.naming;

import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import huebit.io.output.Csv;
import huebit.io.output.Templates;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import huebit.model.image.Appearance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Fills the page. Each patch carries its cells of the saved files, so the script does no colour.
 */
public final class NamingPage {
  private static final String KEYS = "1234567890abcdefghijklmnopqrstuvwxyz";

  private final boolean measured;

  private NamingPage(boolean measured) {
    this.measured = measured;
  }

  /** With a {@code measured} printer, its colours are saved as CIELAB; otherwise as R, G, B. */
  public static String html(Stimuli stimuli, List<String> names, boolean measured, String chart) {
    NamingPage page = new NamingPage(measured);
    return new Templates(NamingPage.class)
        .fill(
            "naming.ftlh",
            Map.of(
                "names", answers(names),
                "screen", stimuli.screen.stream().map(NamingPage::onScreen).toList(),
                "print", stimuli.print.stream().map(page::inPrint).toList(),
                "matches", stimuli.matches.stream().map(page::match).toList(),
                "extremes", stimuli.extremes.stream().map(page::pair).toList(),
                "measured", measured,
                "chart", chart));
  }

  /** Each name gets the first of its letters that is still free, or else any free key. */
  private static List<Map<String, String>> answers(List<String> names) {
    List<Map<String, String>> answers = new ArrayList<>();
    StringBuilder free = new StringBuilder(KEYS);
    for (String name : names) {
      String key =
          (name.toLowerCase(Locale.ROOT) + KEYS)
              .chars()
              .mapToObj(Character::toString)
              .filter(letter -> free.indexOf(letter) >= 0)
              .findFirst()
              .orElseThrow();
      free.deleteCharAt(free.indexOf(key));
      answers.add(Map.of("name", name, "key", key, "cell", Csv.row(List.of(name)).strip()));
    }
    return answers;
  }

  private Map<String, Object> match(Stimuli.Match match) {
    return Map.of(
        "name", Words.of(match.corner()),
        "control", onScreen(match.control()),
        "first", match.first(),
        "candidates", match.candidates().stream().map(this::inPrint).toList());
  }

  private String pair(List<Patch> patches) {
    return cells(patches.get(0).color()) + "," + inPrint(patches.get(1)).get("cells");
  }

  private static Map<String, String> onScreen(Patch patch) {
    return Map.of("css", "rgb(" + codes(patch) + ")", "cells", cells(patch.color()));
  }

  private Map<String, String> inPrint(Patch patch) {
    if (!measured) {
      return Map.of("css", "rgb(" + codes(patch) + ")", "cells", codes(patch));
    }
    int preview = Appearance.pack(Appearance.srgbOf(patch.color().toXyz(Xyz.D50)));
    return Map.of(
        "css", String.format(Locale.ROOT, "#%06x", preview), "cells", cells(patch.color()));
  }

  private static String codes(Patch patch) {
    return patch.codes().stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  private static String cells(Lab color) {
    return Arrays.stream(color.toArray())
        .mapToObj(v -> Numbers.fixed(v, 2))
        .collect(Collectors.joining(","));
  }
}
