package huebit.cli;

import picocli.CommandLine.Command;

@Command(
    name = "color",
    description = "Convert colours between spaces, and measure their differences.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {ColorConvertCommand.class, ColorDifferenceCommand.class},
    footerHeading = "%nExample:%n",
    footer = "  huebit color convert --from srgb255 --to lab 255 128 0")
final class ColorCommand {}
