package huebit.io.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.testkit.Browser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final String TEXT = "</title></svg><b id=\"markup\">'&amp; ${x}";

  @TempDir Path folder;

  @Test
  void textStaysTextAndDetailsShowOnHover() {
    Page page = new Page(TEXT, TEXT, TEXT).figure(TEXT, TEXT, TEXT).warning(TEXT);
    Axis axis = Axis.of(TEXT).from(0).to(2);
    page.section(TEXT)
        .add(
            new Plot(TEXT, axis, axis).dots(TEXT, List.of(Point.of(1, 1, TEXT))).markX(0.5, TEXT),
            TEXT)
        .add(
            new HeatMap(TEXT, axis, axis.named(List.of(TEXT, TEXT)), TEXT, new double[][] {{1, 2}}),
            TEXT)
        .text(TEXT)
        .code(TEXT, TEXT)
        .table(TEXT, List.of(TEXT), List.of(List.of(TEXT)))
        .pictures(new Picture(TEXT, 7, 3, (x, y) -> x));
    page.write(folder.resolve("page.html"));
    String script =
        """
        const dot = document.querySelector("circle");
        dot.scrollIntoView({block: "center"});
        const box = dot.getBoundingClientRect();
        const at = {clientX: box.x + box.width / 2, clientY: box.y + box.height / 2, bubbles: true};
        const hiddenAtFirst = tip.hidden;
        document.elementFromPoint(at.clientX, at.clientY).dispatchEvent(new PointerEvent("pointermove", at));
        return [document.getElementById("markup") === null, hiddenAtFirst, tip.hidden,
            document.images[0].naturalWidth, tip.textContent].join("|");
        """;
    assertThat(Browser.evaluate(folder.resolve("page.html"), script))
        .isEqualTo("true|true|false|7|" + TEXT);
  }

  @Test
  void theBrowserNoticesABrokenPage() throws IOException {
    Path page =
        Files.writeString(folder.resolve("bad.html"), "<head></head><script>missing()</script>");
    assertThatThrownBy(() -> Browser.evaluate(page, "return 1"))
        .hasMessageContaining("missing is not defined");
  }

  @Property(seed = "1", tries = 40)
  void picturesDecodeToTheirPixels(
      @ForAll @IntRange(min = 1, max = 200) int width,
      @ForAll @IntRange(min = 1, max = 400) int run,
      @ForAll long seed)
      throws IOException {
    // Runs of every length, from a palette that also repeats at every distance.
    int[] palette = new Random(seed).ints(97, 0, 1 << 24).toArray();
    Picture picture =
        new Picture("", width, 90, (x, y) -> palette[(y * width + x) / run % palette.length]);
    BufferedImage decoded = ImageIO.read(new ByteArrayInputStream(Png.encode(picture)));
    int[] expected = new int[width * 90];
    Arrays.setAll(expected, i -> 0xff000000 | palette[i / run % palette.length]);
    assertThat(decoded.getRGB(0, 0, width, 90, null, 0, width)).isEqualTo(expected);
  }

  @Test
  void axesEndOnRoundNumbers() {
    assertThat(labels(Axis.of(""), -0.13, 0.52)).containsExactly("-0.2", "0", "0.2", "0.4", "0.6");
    assertThat(labels(Axis.of("").log(), 0, 3, 40000))
        .containsExactly("1", "10", "100", "1000", "10k", "100k");
  }

  @Test
  void awkwardDataStillDraws() {
    for (double[] values :
        new double[][] {{}, {0}, {5, 5}, {Double.NaN}, {-1e30, 1e30}, {1e15, 1e15 + 1}}) {
      List<Point> points = DoubleStream.of(values).mapToObj(v -> Point.of(v, v)).toList();
      Plot plot = new Plot("", Axis.of(""), Axis.of("").log()).line("", points).bars("", 1, points);
      assertThat(plot.draw().markup("") + Plot.histogram("", "", "", values).draw().markup(""))
          .doesNotContain("NaN", "Infinity");
    }
  }

  private static List<String> labels(Axis axis, double... data) {
    return new Scale(axis, DoubleStream.of(data), 0, 100)
        .ticks().stream().map(Scale.Tick::label).toList();
  }
}
