package huebit.cli;

import huebit.vectors.RomVerdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = "Check ROM contents against a design; say what is wrong and what it does.",
    footer = "  huebit rom verify examples/warm_yellow.toml gains.coe --memory coefficients")
final class RomVerifyCommand extends Action {
  @Mixin TeamContents contents;

  @Option(
      names = "--show",
      paramLabel = "N",
      description = "List at most this many wrong words. Default: ${DEFAULT-VALUE}.")
  int show = 100;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  int run() {
    RomVerdict verdict = contents.roms(this::warn).verify(contents.source(), show);
    verdict.warnings().forEach(this::warn);
    if (json) {
      printJson(verdict);
    } else {
      verdict.lines().forEach(this::print);
    }
    return verdict.passed() ? Status.DONE : Status.DIFFERENT;
  }
}
