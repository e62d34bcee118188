package huebit.vectors.dump;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import huebit.io.BadInputException;
import huebit.io.output.Templates;
import huebit.vectors.DumpReport;
import huebit.vectors.DumpReport.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A dump's report for a CI server: one test case for each check. */
public final class JunitXml {
  private static final List<String> CHECKS = List.of("offset", "length", "unknown", "values");
  private static final int HEAD = 1024;

  private JunitXml() {}

  public static String of(DumpReport report) {
    List<Map<String, String>> cases = new ArrayList<>();
    for (String check : CHECKS) {
      String message =
          report.failures().stream()
              .filter(failure -> failure.check().equals(check))
              .map(Failure::text)
              .collect(Collectors.joining("; "));
      cases.add(Map.of("name", check, "message", message));
    }
    return new Templates(JunitXml.class)
        .fill(
            "junit.ftlx",
            Map.of(
                "design", report.design(),
                "actual", legal(report.actual()),
                "cases", cases,
                "failed", cases.stream().filter(each -> !"".equals(each.get("message"))).count(),
                "text", legal(String.join("\n", report.lines()))));
  }

  /** For a comparison that could not be made. */
  public static String ofError(String actual, String message) {
    return new Templates(JunitXml.class)
        .fill("junit-error.ftlx", Map.of("actual", legal(actual), "message", legal(message)));
  }

  /** Whether this file holds something that is no such report. */
  public static boolean isOtherFile(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(HEAD), ISO_8859_1);
      return !start.isEmpty() && !start.contains("<testsuite");
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** XML has no way to write these characters. */
  private static String legal(String text) {
    return text.replaceAll("[\\p{Cc}\\x{FFFE}\\x{FFFF}&&[^\n]]", "?");
  }
}
