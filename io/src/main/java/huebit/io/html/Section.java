package huebit.io.html;

import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A part of a page. Drawings stand two abreast; everything else takes the full width. */
public final class Section {
  private static final Pattern NUMBER = Pattern.compile("[-+±]?[\\d,.]*+ ?%?");

  private final String heading;
  private final List<Map<String, ?>> parts = new ArrayList<>();

  Section(String heading) {
    this.heading = heading;
  }

  public Section text(String paragraph) {
    return part(Map.of("kind", "text", "text", paragraph));
  }

  /** Text in a fixed-width face, with its lines kept. */
  public Section code(String title, String text) {
    return part(Map.of("kind", "code", "title", title, "text", text));
  }

  /** Columns of numbers are set to the right, and a long table scrolls. The title may be empty. */
  public Section table(String title, List<String> header, List<List<String>> rows) {
    List<Boolean> numeric =
        IntStream.range(0, header.size())
            .mapToObj(i -> rows.stream().allMatch(row -> NUMBER.matcher(row.get(i)).matches()))
            .toList();
    return part(
        Map.of(
            "kind", "table", "title", title, "header", header, "rows", rows, "numeric", numeric));
  }

  /** A plot, heat map or diagram, with a caption that may be empty. */
  public Section add(Drawing drawing, String caption) {
    Svg svg = drawing.draw();
    return part(
        Map.of(
            "kind", "drawing",
            "title", drawing.title(),
            "wide", svg.isWide(),
            "svg", svg.markup(drawing.title()),
            "caption", caption));
  }

  /** Pictures side by side, each over its name. */
  public Section pictures(Picture... pictures) {
    List<Map<String, ?>> shown = new ArrayList<>();
    for (Picture picture : pictures) {
      String png = Base64.getEncoder().encodeToString(Png.encode(picture));
      shown.add(Map.of("name", picture.name(), "png", png));
    }
    return part(Map.of("kind", "pictures", "pictures", shown));
  }

  Map<String, ?> model() {
    String id = Words.fold(heading).replaceAll("[^a-z0-9-]", "");
    return Map.of("heading", heading, "id", id, "parts", parts);
  }

  private Section part(Map<String, ?> part) {
    parts.add(part);
    return this;
  }
}
