package huebit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.io.BadInputException;
import huebit.io.MissingToolException;
import huebit.io.Version;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the command and turns every failure into a message and a status. */
@Command(
    name = "huebit",
    description = "Bit-exact models, golden vectors and reference RTL for colour conversion.",
    version = "huebit " + Version.NUMBER,
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExample:%n",
    footer = "  huebit generate examples/warm_yellow.toml -o kit")
public final class Huebit {
  private static final List<Class<?>> COMMANDS =
      List.of(
          InitCommand.class,
          GenerateCommand.class,
          SimulateCommand.class,
          EvalCommand.class,
          ApplyCommand.class,
          ExportCommand.class,
          CompareCommand.class,
          RomCommand.class,
          SweepCommand.class,
          MergeCommand.class,
          ExploreCommand.class,
          SynthCommand.class,
          TableCommand.class,
          FitCommand.class,
          ColorCommand.class,
          NamingCommand.class,
          DoctorCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Huebit() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    PrintWriter out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(new StandardOutput(), UTF_8)));
    System.exit(run(out, new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true), args));
  }

  /** Runs one command line and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = commandLine(args.length == 0 ? "" : args[0]).setOut(out).setErr(err);
    try {
      int status = line.execute(args);
      out.flush();
      return status;
    } catch (RuntimeException | VirtualMachineError e) {
      return fail(e, line);
    } finally {
      err.flush();
    }
  }

  /** Only the wanted command is set up, when there is one: reflection is most of the start-up. */
  static CommandLine commandLine(String wanted) {
    CommandLine line = new CommandLine(new Huebit());
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    command.getSimpleName().toLowerCase(Locale.ROOT).equals(wanted + "command"))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    Choices.register(line);
    return line.setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((e, args) -> misused(e))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(e, command));
  }

  private static int misused(ParameterException e) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("huebit: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    if (command.getSubcommands().isEmpty()) {
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    } else {
      command.usage(err);
    }
    return Status.BAD_INPUT;
  }

  private static int fail(Throwable failure, CommandLine command) {
    if (failure instanceof StandardOutput.PipeClosed) {
      return Status.PIPE_CLOSED;
    }
    PrintWriter err = command.getErr();
    if (failure instanceof BadInputException || failure instanceof MissingToolException) {
      err.println("huebit: " + failure.getMessage());
      return failure instanceof MissingToolException ? Status.MISSING_TOOL : Status.BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      err.println("huebit: out of memory; allow more, for example with JAVA_OPTS=-Xmx4g");
      return Status.BAD_INPUT;
    }
    err.println("huebit: internal error: " + failure + " (HUEBIT_DEBUG=1 shows where)");
    if (System.getenv("HUEBIT_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return Status.INTERNAL_ERROR;
  }
}
