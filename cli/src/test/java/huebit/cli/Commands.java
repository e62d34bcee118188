package huebit.cli;

import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The tree of commands, as a list. */
final class Commands {
  private Commands() {}

  /** The root and every command below it, parents first. */
  static Stream<CommandSpec> all() {
    return from(Huebit.commandLine(""));
  }

  private static Stream<CommandSpec> from(CommandLine line) {
    return Stream.concat(
        Stream.of(line.getCommandSpec()),
        line.getSubcommands().values().stream().distinct().flatMap(Commands::from));
  }
}
