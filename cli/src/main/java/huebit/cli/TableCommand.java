package huebit.cli;

import picocli.CommandLine.Command;

@Command(
    name = "table",
    description = "Make 3-D tables from measurements.",
    subcommands = {TableMeasureCommand.class, TableSeparateCommand.class, TableGamutCommand.class},
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExample:%n",
    footer = "  huebit table separate examples/data/computed_press.csv -o press.toml")
final class TableCommand {}
