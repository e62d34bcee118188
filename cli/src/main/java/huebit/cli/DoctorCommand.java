package huebit.cli;

import huebit.rtl.OutsideTool;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "doctor",
    description = "List the outside tools that were found, and how to get the rest.",
    footer = "  huebit doctor")
final class DoctorCommand extends Action {
  record Report(String java, List<OutsideTool> tools) {}

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  int run() {
    List<OutsideTool> tools = OutsideTool.survey();
    if (json) {
      printJson(new Report(Runtime.version().toString(), tools));
      return Status.DONE;
    }
    row("java", "found", Runtime.version().toString());
    for (OutsideTool tool : tools) {
      row(
          tool.program(),
          tool.found() ? "found" : "missing",
          tool.found() ? tool.version() : "needed by " + tool.neededBy());
    }
    List<String> missing =
        tools.stream()
            .filter(tool -> !tool.found())
            .map(OutsideTool::debianPackage)
            .distinct()
            .toList();
    if (!missing.isEmpty()) {
      print(
          "\nKits, sweeps and tables need none of these. On Debian or Ubuntu, this gets the rest:");
      print("  sudo apt-get install " + String.join(" ", missing));
    }
    return Status.DONE;
  }

  private void row(String program, String state, String detail) {
    print(String.format(Locale.ROOT, "%-14s %-8s %s", program, state, detail).stripTrailing());
  }
}
