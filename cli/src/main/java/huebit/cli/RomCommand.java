package huebit.cli;

import picocli.CommandLine.Command;

@Command(
    name = "rom",
    description = "Read, convert and check ROM files in any vendor's format.",
    subcommands = {RomDumpCommand.class, RomConvertCommand.class},
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExample:%n",
    footer = "  huebit rom verify examples/warm_yellow.toml kit/rom")
final class RomCommand {}
