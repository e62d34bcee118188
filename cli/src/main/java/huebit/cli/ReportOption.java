package huebit.cli;

import huebit.io.BadInputException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** Where a command's HTML page goes. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write one offline page with plots.")
  Optional<Path> file = Optional.empty();

  /** To be called before long work; the ending also keeps a page from replacing an input. */
  void check() {
    if (file.isPresent() && !file.get().toString().matches("(?is).*\\.html?")) {
      throw BadInputException.in(file.get(), "a report is a web page; end the name in .html");
    }
  }

  void write(Consumer<Path> writer) {
    file.ifPresent(writer);
  }
}
