package huebit.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, offline, as the judge of generated pages. */
public final class Browser {
  private static final Pattern ANSWER = Pattern.compile("data-answer=\"([^\"]*)\"");
  private static final String FAULT = "fault: ";

  private static final String WATCH =
      """
      <script>
      const faults = [];
      addEventListener("error", event => faults.push(event.message || "a resource failed"), true);
      addEventListener("securitypolicyviolation", event => faults.push("blocked " + event.blockedURI));
      </script>
      """;

  private static final String ASK =
      """
      <script>
      addEventListener("load", async () => {
        let answer;
        try { answer = await (async () => { SCRIPT })(); } catch (e) { faults.push(e); }
        document.documentElement.dataset.answer =
            encodeURIComponent(faults.length ? "fault: " + faults : answer);
      });
      </script>
      """;

  private static final String OUTLINE =
      """
      const cut = [...document.querySelectorAll("svg text, svg rect")].filter(shape => {
        const inner = shape.getBoundingClientRect();
        const outer = shape.ownerSVGElement.getBoundingClientRect();
        return inner.left < outer.left - 1 || inner.right > outer.right + 1
            || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
      });
      if (cut.length) throw "cut off: " + cut[0].outerHTML;
      if (document.documentElement.scrollWidth > innerWidth) throw "wider than the window";
      if ([...document.images].some(image => !image.naturalWidth)) throw "a picture is broken";
      return [...document.querySelectorAll("dt, h2, h3, img")].map(part => part.alt
          || part.textContent + (part.matches("dt") ? ": " + part.nextSibling.firstChild.data : "")
      ).join("\\n");
      """;

  private Browser() {}

  /** A report's key figures as "label: value", headings and pictures; fails if any is cut off. */
  public static List<String> outline(Path page) {
    return evaluate(page, OUTLINE).lines().toList();
  }

  /**
   * Loads a copy of a page, runs the body of an async JavaScript function in it, and gives what
   * that returns, as text. Any script error or failed resource in the page fails the test. Each
   * call starts a browser, which takes a second or two.
   */
  public static String evaluate(Path page, String script) {
    try {
      Path folder = Files.createTempDirectory(page.toAbsolutePath().getParent(), "browser");
      String html =
          Files.readString(page).replaceFirst("(?i)(<meta charset[^>]*>|<head>)", "$1" + WATCH)
              + ASK.replace("SCRIPT", script);
      String dom =
          Program.run(
                  folder,
                  "chromium",
                  "--headless",
                  "--no-sandbox",
                  "--disable-gpu",
                  "--disable-background-networking",
                  "--host-resolver-rules=MAP * ~NOTFOUND",
                  "--user-data-dir=" + folder.resolve("profile"),
                  "--window-size=1280,900",
                  "--virtual-time-budget=10000",
                  "--dump-dom",
                  Files.writeString(folder.resolve("page.html"), html).toUri().toString())
              .succeeded();
      Matcher found = ANSWER.matcher(dom);
      String answer = found.find() ? URLDecoder.decode(found.group(1), UTF_8) : FAULT + "no answer";
      if (answer.startsWith(FAULT)) {
        throw new AssertionError(page + ": " + answer);
      }
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
