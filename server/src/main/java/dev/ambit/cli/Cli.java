package dev.ambit.cli;

import dev.ambit.project.BadPathException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Parses the arguments and runs a command. Commands are described through picocli's programmatic
 * API, since reading annotations is slow in a new JVM.
 */
public final class Cli {
  static final int CLEAN = 0;
  static final int ERRORS_FOUND = 1;
  static final int COULD_NOT_RUN = 2;

  private final Terminal terminal;
  private final Map<String, Command> commands = new LinkedHashMap<>();

  public Cli(Terminal terminal) {
    this.terminal = terminal;
    commands.put("check", new CheckCommand());
    commands.put("explain", new ExplainCommand());
    commands.put("fix", new FixCommand());
    commands.put("audit", new AuditCommand());
  }

  /** Returns the exit code. */
  public int run(String... arguments) {
    try {
      return dispatch(parser(arguments.length == 0 ? "" : arguments[0]).parseArgs(arguments));
    } catch (ParameterException e) {
      terminal.complain(String.valueOf(e.getMessage()));
      CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal
          .err()
          .println("See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
      return COULD_NOT_RUN;
    } catch (BadPathException | CommandException | IOException e) {
      terminal.complain(String.valueOf(e.getMessage()));
      return COULD_NOT_RUN;
    } catch (OutOfMemoryError _) {
      terminal.complain(
          "out of memory; check fewer projects at a time, or give Java more with AMBIT_OPTS=-Xmx4g");
      return COULD_NOT_RUN;
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private int dispatch(ParseResult root) throws BadPathException, CommandException, IOException {
    ParseResult given = root.hasSubcommand() ? root.subcommand() : root;
    if (root.isVersionHelpRequested()) {
      terminal.out().println("ambit " + terminal.version());
      return CLEAN;
    }
    Command command = commands.get(given.commandSpec().name());
    boolean wantsHelp = root.isUsageHelpRequested() || given.isUsageHelpRequested();
    if (command == null || wantsHelp) {
      given
          .commandSpec()
          .commandLine()
          .usage(wantsHelp ? terminal.out() : terminal.err(), CommandLine.Help.Ansi.OFF);
      return wantsHelp ? CLEAN : COULD_NOT_RUN;
    }
    int code = command.run(given, terminal);
    if (terminal.out().checkError()) {
      throw new CommandException("the output could not be written");
    }
    return code;
  }

  /** A new JVM takes long to describe a command, so one that is named is the only one described. */
  private CommandLine parser(String first) {
    // Picocli would look each of these converters up by reflection, for each command.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    CommandSpec root = withHelp(CommandSpec.create().name("ambit"));
    root.usageMessage().description("Says whether C# code can reach a member, and why.");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    for (Map.Entry<String, Command> command : commands.entrySet()) {
      if (first.equals(command.getKey()) || !commands.containsKey(first)) {
        CommandSpec spec = CommandSpec.create();
        command.getValue().describe(spec);
        root.addSubcommand(command.getKey(), withHelp(spec));
      }
    }
    // Only for the help: the server is started before any of this is loaded.
    CommandSpec server = CommandSpec.create();
    server.usageMessage().description("Run the language server on standard input and output.");
    server.addOption(
        OptionSpec.builder("--stdio").description("The default, and the only transport.").build());
    root.addSubcommand("lsp", withHelp(server));
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true);
  }

  private static CommandSpec withHelp(CommandSpec spec) {
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
  }
}
