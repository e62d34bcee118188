package huebit.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that makes bash and zsh complete huebit's commands.",
    footer = "  source <(huebit completion)")
final class CompletionCommand extends Action {
  @Override
  int run() {
    out().append(AutoComplete.bash("huebit", Huebit.commandLine("")));
    return Status.DONE;
  }
}
