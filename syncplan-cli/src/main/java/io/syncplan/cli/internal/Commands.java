package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.plugins.Release;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Parses the arguments, runs one command, and turns any failure into a line and a status. */
@Command(
    name = "syncplan",
    mixinStandardHelpOptions = true,
    usageHelpAutoWidth = true,
    synopsisSubcommandLabel = "COMMAND",
    description = "Synchronized Planarity, and the problems that reduce to it.",
    footer = {
      "%nExit status: 0 yes, 1 no, 2 bad input, 3 out of time or memory, 70 internal fault.",
      "%nExample:%n  syncplan solve examples/clustered.json"
    })
public final class Commands {
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          SolveCommand.class,
          VerifyCommand.class,
          EnumerateCommand.class,
          DrawCommand.class,
          ExplainCommand.class,
          RepairCommand.class,
          ConvertCommand.class,
          ReduceCommand.class,
          GenerateCommand.class,
          ExperimentCommand.class,
          ReportCommand.class,
          BenchmarkCommand.class,
          SchedulersCommand.class,
          CompletionCommand.class);

  @CommandLine.Option(
      names = "--debug",
      description = "Prints the stack of an error, with its causes.")
  private boolean debug;

  private Commands() {}

  /** The parser for one command if that exists, as building all takes a while; else for all. */
  static CommandLine parser(String wanted) {
    var parser = new CommandLine(new Commands());
    List<Class<? extends Subcommand>> matching =
        ALL.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(wanted))
            .toList();
    (matching.isEmpty() ? ALL : matching).forEach(parser::addSubcommand);
    String commit = Release.commit().map(id -> " (commit " + id + ")").orElse("");
    parser.getCommandSpec().version("syncplan " + Release.version() + commit);
    return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  public static int run(Terminal terminal, String... args) {
    try {
      return dispatch(terminal, args);
    } catch (ParameterException misuse) {
      terminal.tell("error: " + misuse.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(misuse, terminal.err());
      String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
      terminal.tell("See '" + command + " --help'.");
      return Status.BAD_INPUT;
    } catch (IOException | RuntimeException | Error thrown) {
      Failure failure = Failure.of(thrown);
      // A reader that has had enough, such as head, is nothing to complain of.
      if (!failure.getMessage().endsWith("Broken pipe")) {
        terminal.error(failure.getMessage(), failure.getCause());
      }
      return failure.status();
    }
  }

  private static int dispatch(Terminal terminal, String... args) throws IOException {
    SolveCommand plain = SolveCommand.ofPlain(args);
    if (plain != null) {
      return plain.runOn(terminal);
    }
    CommandLine parser = parser(args.length == 0 ? "" : args[0]);
    var help = new StringWriter();
    parser.setOut(new PrintWriter(help)).setErr(terminal.err());
    CommandLine.ParseResult parsed = parser.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      terminal.write(null, out -> out.write(help.toString()));
      return Status.YES;
    }
    if (!parsed.hasSubcommand()) {
      parser.usage(terminal.err());
      return Status.BAD_INPUT;
    }
    var command = (Subcommand) parsed.subcommand().commandSpec().userObject();
    if (command.debug || parser.<Commands>getCommand().debug) {
      terminal.showStacks();
    }
    List<Path> jars = parsed.subcommand().matchedOptionValue("--plugin", List.of());
    jars.forEach(jar -> terminal.input(jar.toString()));
    return command.runOn(terminal);
  }
}
