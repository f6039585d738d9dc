package dev.ambit.cli;

import dev.ambit.audit.Inquiry;
import dev.ambit.checks.Idle;
import dev.ambit.checks.Severity;
import dev.ambit.explain.GroundWords;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What {@code ambit audit} reports on request, and what {@code ambit explain} learns from it. */
final class AuditExtras {
  static final String UNUSED = "--unused";
  static final String FRIENDS = "--friends";

  private AuditExtras() {}

  static void describe(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder(UNUSED)
            .description(
                "Also report what nothing uses (AMB006), and what only tests use (AMB007).")
            .build());
    spec.addOption(
        OptionSpec.builder(FRIENDS)
            .description("List instead what each InternalsVisibleTo is needed for.")
            .build());
  }

  static void validate(ParseResult arguments, Format format) throws CommandException {
    if (!arguments.hasMatchedOption(FRIENDS)) {
      return;
    }
    if (Baseline.isAskedFor(arguments)
        || Stream.of("--fix", "--diff", UNUSED).anyMatch(arguments::hasMatchedOption)) {
      throw new CommandException(
          FRIENDS + " is a report of its own, and takes no --fix, --diff, --unused or baseline");
    }
    if (!(format instanceof TextFormat || format instanceof JsonFormat)) {
      throw new CommandException(FRIENDS + " is written as text or as json");
    }
  }

  static void writeGrants(Inquiry inquiry, Format format, Terminal terminal) throws IOException {
    if (format instanceof JsonFormat) {
      GrantsText.writeJson(inquiry.grants(), terminal);
    } else {
      GrantsText.write(inquiry.grants(), terminal);
    }
  }

  /** The findings of {@code --unused} that no setting switches off. */
  static Map<Diagnostic, Symbol> idle(Inquiry inquiry, Snapshot snapshot) {
    Map<Diagnostic, Symbol> found = new HashMap<>();
    for (Idle idle : inquiry.idle()) {
      Diagnostic diagnostic =
          snapshot
              .view(idle.origin().file())
              .orElseThrow()
              .diagnosticOf(idle, idle.code().severity());
      if (diagnostic.severity() != Severity.OFF) {
        found.put(diagnostic, idle.symbol());
      }
    }
    return found;
  }

  /** A closing paragraph for a declaration that the audit leaves alone, unless it is at fault. */
  static String whyLeftAlone(Snapshot snapshot, Path file, int offset, Terminal terminal) {
    if (!Semantics.at(snapshot.views(file, offset).getFirst(), offset).findings().isEmpty()) {
      return "";
    }
    return Inquiry.leftAloneAt(snapshot, file, offset, Checkpoint.NONE)
        .map(kept -> "\n\n" + GroundWords.of(kept, terminal::nameOf))
        .orElse("");
  }
}
