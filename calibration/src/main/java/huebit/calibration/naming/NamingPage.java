package huebit.calibration.naming;

import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import huebit.io.output.Csv;
import huebit.io.output.Templates;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import huebit.model.image.Appearance;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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

  /** Initials are given out first; a name whose own is taken gets its next free letter, or any. */
  private static List<Map<String, String>> answers(List<String> names) {
    Map<String, String> keys = new HashMap<>();
    names.forEach(name -> assign(keys, name, name.substring(0, 1)));
    names.forEach(name -> assign(keys, name, name + KEYS));
    return names.stream()
        .map(
            name ->
                Map.of(
                    "name", name,
                    "key", Objects.requireNonNull(keys.get(name)),
                    "cell", Csv.row(List.of(name)).strip()))
        .toList();
  }

  private static void assign(Map<String, String> keys, String name, String wishes) {
    wishes
        .toLowerCase(Locale.ROOT)
        .chars()
        .mapToObj(Character::toString)
        .filter(key -> KEYS.contains(key) && !keys.containsValue(key))
        .findFirst()
        .ifPresent(key -> keys.putIfAbsent(name, key));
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
