package huebit.vectors.dump;

import huebit.io.text.Numbers;
import huebit.io.text.Words;
import huebit.vectors.DumpReport;
import huebit.vectors.DumpReport.Channel;
import huebit.vectors.DumpReport.Cluster;
import huebit.vectors.DumpReport.Mismatch;
import java.util.ArrayList;
import java.util.List;

/** A dump's report as lines for people. */
public final class ReportText {
  private static final int COLUMNS = 100;

  /** An explanation of fewer mismatches than this could be a coincidence. */
  static final int FEW = 5;

  private ReportText() {}

  public static List<String> lines(DumpReport report) {
    List<String> lines = new ArrayList<>();
    if (report.passed()) {
      String within =
          report.maxError() == 0
              ? "exactly"
              : "within " + report.tolerance() + " LSB (at most " + report.maxError() + " off)";
      lines.add(
          "PASS: "
              + Words.count(report.pixels(), "pixel")
              + " compared; all match "
              + within
              + ".");
    }
    report.failures().forEach(failure -> lines.add("FAIL: " + failure.text() + "."));
    if (report.offset() > 0 && report.passed()) {
      lines.add("A pipeline offset of " + Words.count(report.offset(), "pixel") + " was skipped.");
    } else if (report.offset() != 0) {
      boolean rest =
          report.mismatches() == 0 && report.missing() + report.unknown() < report.pixels();
      lines.add(
          "Pixels are compared at an offset of "
              + report.offset()
              + (rest ? "; there, none differs." : "."));
    }
    if (report.mismatches() > 0) {
      report.channels().stream()
          .filter(c -> c.mismatches() > 0)
          .forEach(c -> lines.add(channel(c)));
      report.firstMismatches().forEach(mismatch -> addMismatch(mismatch, lines));
      addClusters(report.clusters(), lines);
      addExplanations(report, lines);
    }
    return lines;
  }

  private static String channel(Channel channel) {
    return "  %s: %s off, from %s to %s LSB"
        .formatted(
            channel.name(),
            channel.mismatches(),
            signed(channel.minError()),
            signed(channel.maxError()));
  }

  private static void addMismatch(Mismatch mismatch, List<String> lines) {
    lines.add("");
    lines.add(
        "Pixel %s: input %s, expected %s, actual %s. The model's trace:"
            .formatted(
                mismatch.pixel(),
                Numbers.spaced(mismatch.input()),
                Numbers.spaced(mismatch.expected()),
                Numbers.spaced(mismatch.actual())));
    mismatch
        .trace()
        .forEach(
            (block, signals) -> {
              StringBuilder line = new StringBuilder("  " + block + ":");
              signals.forEach(
                  (name, code) -> {
                    String item = " " + name + "=" + code;
                    if (line.length() + item.length() > COLUMNS) {
                      lines.add(line.toString());
                      line.replace(0, line.length(), "     ");
                    }
                    line.append(item);
                  });
              lines.add(line.toString());
            });
  }

  private static void addClusters(List<Cluster> clusters, List<String> lines) {
    lines.add("");
    lines.add(
        clusters.isEmpty()
            ? "No sector, cell or saturation stands out among the mismatches."
            : "Where the mismatches cluster:");
    for (Cluster cluster : clusters) {
      lines.add(
          "  %s of them, against %s of all pixels: %s"
              .formatted(
                  percent(cluster.shareOfMismatches()),
                  percent(cluster.shareOfPixels()),
                  String.join(", ", cluster.classes())));
    }
  }

  private static void addExplanations(DumpReport report, List<String> lines) {
    lines.add("");
    if (report.explanations().isEmpty()) {
      lines.add("No explanation fits: none of the single changes tried reproduces the dump.");
      return;
    }
    boolean whole = report.unknown() + report.missing() + report.extra() == 0;
    lines.add(
        (report.explanations().size() == 1
                ? "This change reproduces "
                : "Each of these changes reproduces ")
            + (whole ? "the dump exactly:" : "every pixel that could be compared:"));
    report.explanations().forEach(each -> lines.add("  matches with " + each.text()));
    if (report.mismatches() < FEW) {
      lines.add("So few mismatches can be fitted by chance; more pixels would tell.");
    }
  }

  private static String percent(double share) {
    return share < 0.001 ? "under 0.1%" : Numbers.rounded(100 * share, share < 0.1 ? 1 : 0) + "%";
  }

  private static String signed(int error) {
    return (error > 0 ? "+" : "") + error;
  }
}
