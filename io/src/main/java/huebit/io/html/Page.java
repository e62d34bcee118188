package huebit.io.html;

import huebit.io.output.Templates;
import huebit.io.output.WholeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One page that needs no other file: a heading, key figures, then sections. */
public final class Page {
  private static final Templates TEMPLATES = new Templates(Page.class);

  private final String kind;
  private final String title;
  private final String summary;
  private final List<Map<String, String>> figures = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();

  /**
   * Starts a page.
   *
   * @param kind what sort of page this is, such as "Datasheet"
   * @param summary a sentence under the title
   */
  public Page(String kind, String title, String summary) {
    this.kind = kind;
    this.title = title;
    this.summary = summary;
  }

  /** Adds a key figure, such as "Latency", "7", "clocks". */
  public Page figure(String label, String value, String note) {
    figures.add(Map.of("label", label, "value", value, "note", note));
    return this;
  }

  public Page warning(String text) {
    warnings.add(text);
    return this;
  }

  /** Adds a section and returns it to be filled. */
  public Section section(String heading) {
    Section section = new Section(heading);
    sections.add(section);
    return section;
  }

  public String html() {
    return TEMPLATES.fill(
        "page.ftlh",
        Map.of(
            "kind", kind,
            "title", title,
            "summary", summary,
            "figures", figures,
            "warnings", warnings,
            "sections", sections.stream().map(Section::model).toList()));
  }

  public void write(Path file) {
    WholeFile.write(file, html());
  }
}
