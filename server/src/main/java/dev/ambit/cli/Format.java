package dev.ambit.cli;

import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A way to write a report. */
interface Format {
  void write(Report report, Terminal terminal) throws IOException;

  /** Adds the options that {@link #chosen} reads. */
  static void describe(CommandSpec spec) {
    spec.addOption(Scope.single("--format", "FORMAT", "text (the default), json or sarif."));
    spec.addOption(Scope.single("--color", "WHEN", "auto (the default), always or never."));
  }

  static Format chosen(ParseResult arguments, Terminal terminal) throws CommandException {
    String when = arguments.matchedOptionValue("--color", "auto");
    Style style =
        switch (when) {
          case "auto" -> terminal.colour() ? Style.COLOURED : Style.PLAIN;
          case "always" -> Style.COLOURED;
          case "never" -> Style.PLAIN;
          default ->
              throw new CommandException("--color must be auto, always or never, not " + when);
        };
    String name = arguments.matchedOptionValue("--format", "text");
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "text" -> new TextFormat(style);
      case "json" -> new JsonFormat();
      case "sarif" -> new SarifFormat();
      default -> throw new CommandException("--format must be text, json or sarif, not " + name);
    };
  }
}
