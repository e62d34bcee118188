package huebit.cli;

import huebit.explore.Sweep;
import huebit.explore.SweepResult;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Join the shards of a sweep into the result of the whole.",
    footer = {
      "  huebit sweep examples/warm_yellow.toml --shard 1/2 -o first.json",
      "  huebit sweep examples/warm_yellow.toml --shard 2/2 -o second.json",
      "  huebit merge first.json second.json"
    })
final class MergeCommand extends Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "SHARD",
      description = "The file of every shard, in any order.")
  List<Path> shards;

  @Mixin ReportOption report;

  @Mixin SweepOutput output;

  @Override
  int run() {
    report.check();
    SweepResult result = Sweep.merge(shards);
    int status = output.show(result, this);
    report.write(page -> Sweep.writeReport(page, result));
    return status;
  }
}
