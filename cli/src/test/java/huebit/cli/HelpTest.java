package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import huebit.io.Version;
import huebit.testkit.Project;
import huebit.testkit.Snapshot;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  private static final String HEADER = "| Argument | Meaning |\n|---|---|\n";

  private static final String INTRODUCTION =
      """
      # Commands

      `huebit COMMAND --help` prints the same. Exit statuses and the forms that files may take are in
      [files and limits](files-and-limits.md).

      """;

  static Stream<String> names() {
    return Commands.all().map(CommandSpec::qualifiedName);
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyHelpHasExamplesThatParse(String name) {
    String help = Run.huebit((Object[]) words(name + " --help")).exited(0);
    assertThat(help).contains("Example:");
    List<String> examples =
        help.substring(help.indexOf("Example:"))
            .lines()
            .filter(line -> line.contains(name))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      // What the shell reads, and a remark after the command, are no arguments.
      String command =
          example.substring(example.indexOf(name)).replaceFirst("(  | [|>#]|\\)$).*", "");
      assertThatCode(() -> Huebit.commandLine("").parseArgs(words(command)))
          .as(example)
          .doesNotThrowAnyException();
      Arrays.stream(words(command))
          .filter(word -> word.startsWith("examples/"))
          .forEach(path -> assertThat(Project.file(path)).exists());
    }
  }

  @Test
  void theVersionIsTheBuilds() {
    assertThat(Run.huebit("--version").exited(0))
        .isEqualToIgnoringNewLines("huebit " + Version.NUMBER);
    assertThat(Project.file("pom.xml"))
        .content()
        .containsPattern(
            "<artifactId>huebit</artifactId>\\s*<version>" + Pattern.quote(Version.NUMBER) + "<");
  }

  @Test
  void theReferencePageIsTheHelp() {
    List<CommandSpec> commands =
        Commands.all().filter(spec -> spec.subcommands().isEmpty()).toList();
    StringBuilder page = new StringBuilder(INTRODUCTION).append("| Command | Does |\n|---|---|\n");
    for (CommandSpec command : commands) {
      String link = "[`" + title(command) + "`](#" + title(command).replace(' ', '-') + ")";
      page.append(row(link, command.usageMessage().description()[0]));
    }
    Map<String, Long> uses =
        commands.stream()
            .flatMap(HelpTest::arguments)
            .filter(argument -> argument.isOption() && !usage(argument).equals("--json"))
            .collect(
                Collectors.groupingBy(HelpTest::row, LinkedHashMap::new, Collectors.counting()));
    List<String> shared = uses.keySet().stream().filter(row -> uses.get(row) > 2).toList();
    commands.forEach(command -> page.append(section(command, shared)));
    page.append("\n## Shared options\n\n").append(HEADER).append(String.join("", shared));
    assertThat(page).as("a value without a label").doesNotContainPattern(" <\\w+>`");
    Snapshot.check("docs/commands.md", page.toString());
  }

  private static Stream<ArgSpec> arguments(CommandSpec command) {
    return Stream.<ArgSpec>concat(
            command.positionalParameters().stream(),
            command.options().stream().filter(option -> !option.usageHelp()))
        .filter(argument -> !argument.hidden());
  }

  private static String section(CommandSpec command, List<String> shared) {
    String own =
        arguments(command)
            .map(HelpTest::row)
            .filter(row -> !shared.contains(row))
            .collect(Collectors.joining());
    String others =
        arguments(command)
            .filter(argument -> shared.contains(row(argument)))
            .map(argument -> "`" + ((OptionSpec) argument).longestName() + "`")
            .collect(Collectors.joining(", "));
    return ("\n## " + title(command) + "\n\n")
        + (String.join("\n", command.usageMessage().description()).formatted() + "\n\n")
        + (own.isEmpty() ? "" : HEADER + own + "\n")
        + (others.isEmpty() ? "" : "[Shared options](#shared-options): " + others + ".\n\n")
        + ("```text\n"
            + String.join("\n", command.usageMessage().footer()).formatted().stripIndent()
            + "\n```\n");
  }

  private static String usage(ArgSpec argument) {
    if (argument instanceof OptionSpec option) {
      return String.join(", ", option.names())
          + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
    }
    return argument.paramLabel();
  }

  private static String title(CommandSpec command) {
    return command.qualifiedName().substring("huebit ".length());
  }

  private static String row(ArgSpec argument) {
    return row("`" + usage(argument) + "`", String.join(" ", argument.description()));
  }

  private static String row(String first, String second) {
    return "| " + first.replace("|", "\\|") + " | " + second.replace("|", "\\|") + " |\n";
  }

  /** The words after {@code huebit}, without their quotes. */
  private static String[] words(String command) {
    return WORD.matcher(command)
        .results()
        .skip(1)
        .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
        .toArray(String[]::new);
  }
}
