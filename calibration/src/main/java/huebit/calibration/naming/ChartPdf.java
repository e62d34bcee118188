package huebit.calibration.naming;

import huebit.io.text.Numbers;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The numbered chart as a PDF file, which unlike a web page can carry ink amounts. */
public final class ChartPdf {
  // In points. The page fits both A4 and US Letter.
  private static final int WIDTH = 595;
  private static final int HEIGHT = 792;
  private static final int MARGIN = 38;
  private static final int NAMING_COLUMNS = 8;
  private static final int NAMING_ROWS = 10;
  private static final int MATCHES_A_PAGE = 3;

  private final boolean inks;
  private final List<StringBuilder> pages = new ArrayList<>();

  private ChartPdf(Stimuli stimuli) {
    inks = stimuli.printChannels.get(0).equals("C");
    int perPage = NAMING_COLUMNS * NAMING_ROWS;
    for (int first = 0; first < stimuli.print.size(); first += perPage) {
      List<Patch> part =
          stimuli.print.subList(first, Math.min(first + perPage, stimuli.print.size()));
      pages.add(new StringBuilder());
      block("Name these colours", part, first + 1, NAMING_COLUMNS, HEIGHT - MARGIN);
    }
    for (int i = 0; i < stimuli.matches.size(); i++) {
      Stimuli.Match match = stimuli.matches.get(i);
      if (i % MATCHES_A_PAGE == 0) {
        pages.add(new StringBuilder());
      }
      int top = HEIGHT - MARGIN - 220 * (i % MATCHES_A_PAGE);
      block(
          "Matches for " + Words.of(match.corner()),
          match.candidates(),
          match.first(),
          Stimuli.ROW,
          top);
    }
  }

  /** The file's bytes, all of them ASCII. */
  public static String text(Stimuli stimuli) {
    return new ChartPdf(stimuli).file();
  }

  private void block(String title, List<Patch> patches, int first, int columns, int top) {
    int pitch = (WIDTH - 2 * MARGIN) / columns;
    int side = pitch * 3 / 4;
    int line = side + 20;
    int rows = (patches.size() + columns - 1) / columns;
    label(title, 11, MARGIN, top - 4);
    box(
        inks ? "0 0 0 0.4 k" : "0.7 0.7 0.7 rg",
        MARGIN,
        top - 20 - rows * line,
        columns * pitch,
        rows * line + 8);
    for (int i = 0; i < patches.size(); i++) {
      int x = MARGIN + i % columns * pitch + (pitch - side) / 2;
      int y = top - 20 - i / columns * line - side;
      box(paint(patches.get(i)), x, y, side, side);
      label(Integer.toString(first + i), 8, x, y - 10);
    }
  }

  private String paint(Patch patch) {
    String values =
        patch.codes().stream()
            .map(c -> Numbers.rounded(c / 255.0, 5))
            .collect(Collectors.joining(" "));
    return values + (!inks ? " rg" : patch.codes().size() == 3 ? " 0 k" : " k");
  }

  private void box(String paint, int x, int y, int width, int height) {
    draw(paint + " " + x + " " + y + " " + width + " " + height + " re f");
  }

  private void label(String text, int size, int x, int y) {
    draw("0 g BT /F " + size + " Tf " + x + " " + y + " Td (" + text + ") Tj ET");
  }

  private void draw(String operators) {
    pages.get(pages.size() - 1).append(operators).append('\n');
  }

  private List<String> objects() {
    String kids =
        IntStream.range(0, pages.size())
            .mapToObj(i -> (4 + 2 * i) + " 0 R")
            .collect(Collectors.joining(" "));
    List<String> objects = new ArrayList<>();
    objects.add("<< /Type /Catalog /Pages 2 0 R >>");
    objects.add("<< /Type /Pages /Count " + pages.size() + " /Kids [" + kids + "] >>");
    objects.add("<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>");
    for (StringBuilder page : pages) {
      objects.add(
          String.format(
              Locale.ROOT,
              "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 %d %d] /Contents %d 0 R"
                  + " /Resources << /Font << /F 3 0 R >> >> >>",
              WIDTH,
              HEIGHT,
              objects.size() + 2));
      objects.add("<< /Length " + page.length() + " >>\nstream\n" + page + "\nendstream");
    }
    return objects;
  }

  private String file() {
    List<String> objects = objects();
    int size = objects.size() + 1;
    StringBuilder file = new StringBuilder("%PDF-1.4\n");
    StringBuilder offsets = new StringBuilder("xref\n0 " + size + "\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      offsets.append(String.format(Locale.ROOT, "%010d", file.length())).append(" 00000 n \n");
      file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    String trailer = "trailer\n<< /Size " + size + " /Root 1 0 R >>\nstartxref\n" + file.length();
    return file.append(offsets).append(trailer).append("\n%%EOF\n").toString();
  }
}
