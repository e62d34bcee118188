package huebit.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Prints each warning once, though one file may be read twice, and keeps it for a JSON report. */
final class WarningLog implements Consumer<String> {
  private final Set<String> seen = new LinkedHashSet<>();
  private final Consumer<String> printer;

  WarningLog(Consumer<String> printer) {
    this.printer = printer;
  }

  @Override
  public void accept(String warning) {
    if (seen.add(warning)) {
      printer.accept(warning);
    }
  }

  List<String> all() {
    return List.copyOf(seen);
  }
}
