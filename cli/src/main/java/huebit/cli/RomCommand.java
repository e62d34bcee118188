package huebit.cli;

import picocli.CommandLine.Command;

@Command(
    name = "rom",
    description = "Read, convert and check ROM files in any vendor's format.",
    subcommands = {
      RomVerifyCommand.class,
      RomDumpCommand.class,
      RomConvertCommand.class,
      RomWriteCommand.class,
      RomDecodeCommand.class
    },
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExample:%n",
    footer = "  huebit rom verify examples/warm_yellow.toml kit/rom")
final class RomCommand {}
