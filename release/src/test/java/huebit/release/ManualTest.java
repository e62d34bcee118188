package huebit.release;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.testkit.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Execution(ExecutionMode.CONCURRENT)
class ManualTest {
  private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^ *```sh\n(.*?)^ *```");
  private static final Pattern OUTPUT_BLOCK =
      Pattern.compile("(?ms)^```sh\n[^`]*^```\n\n```text\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]*)(?:#([^)]*))?\\)");

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(Project.file("README.md")), Project.list(Project.file("docs"), ".md").stream());
  }

  static Stream<Path> pagesWithCommands() {
    return pages().filter(page -> !commands(page).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsThatAPageShowsRunAndPrintWhatItShows(Path page) throws IOException {
    String printed = Installed.shell(Installed.workFolder(), commands(page)).succeeded();
    assertThat(printed).doesNotContain("internal error");
    assertThat(shownOutput(page)).allSatisfy(line -> assertThat(printed).contains(line));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) {
    LINK.matcher(text(page))
        .results()
        .forEach(
            link -> {
              Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
              assertThat(target).exists();
              if (link.group(2) != null) {
                assertThat(anchors(target)).as(link.group()).contains(link.group(2));
              }
            });
  }

  @Test
  void theReadmeListsEveryPage() {
    String readme = text(Project.file("README.md"));
    assertThat(Project.list(Project.file("docs"), ".md"))
        .allSatisfy(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
  }

  private static String commands(Path page) {
    return SHELL_BLOCK
        .matcher(text(page))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }

  /** The lines of the blocks that directly follow commands; "..." stands for what is left out. */
  private static String[] shownOutput(Path page) {
    return OUTPUT_BLOCK
        .matcher(text(page))
        .results()
        .flatMap(block -> Stream.of(block.group(1).split("\n|\\.\\.\\.")))
        .map(String::strip)
        .toArray(String[]::new);
  }

  private static List<String> anchors(Path page) {
    return text(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  private static String text(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
