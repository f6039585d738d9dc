package dev.ambit.cli;

import dev.ambit.project.BadPathException;
import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand. {@link Cli} lists them. */
interface Command {
  /** Adds its description, options and parameters. */
  void describe(CommandSpec spec);

  /** Returns the exit code. Each exception is shown as one line, and gives exit code 2. */
  int run(ParseResult arguments, Terminal terminal)
      throws BadPathException, CommandException, IOException;
}
