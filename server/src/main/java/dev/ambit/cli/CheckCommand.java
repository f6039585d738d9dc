package dev.ambit.cli;

import dev.ambit.binding.Bound;
import dev.ambit.checks.Severity;
import dev.ambit.project.BadPathException;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileReport;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambit check}. */
final class CheckCommand implements Command {
  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("Report what is out of reach, and wrong modifiers.")
        .footer("%nExit code: 0 no errors, 1 errors found, 2 could not run.");
    describeReport(spec);
    Baseline.describe(spec);
  }

  /** The paths and options of every command that writes a report. */
  static void describeReport(CommandSpec spec) {
    Format.describe(spec);
    Scope.describe(spec);
    spec.addOption(
        OptionSpec.builder("--stats")
            .description("List what was withheld or not checked, and why accesses are unresolved.")
            .build());
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal)
      throws BadPathException, CommandException, IOException {
    Format format = Format.chosen(arguments, terminal);
    Baseline baseline = new Baseline(arguments, terminal);
    Snapshot snapshot = Scope.load(arguments, terminal);
    Causes causes = new Causes();
    List<FileReport> files =
        checkAll(
            snapshot,
            terminal,
            arguments.hasMatchedOption("--stats") ? causes::count : bound -> {});
    List<Diagnostic> diagnostics = new ArrayList<>(snapshot.notices());
    for (FileReport file : files) {
      for (Diagnostic diagnostic : file.diagnostics()) {
        if (diagnostic.severity() != Severity.HINT) {
          diagnostics.add(diagnostic);
        }
      }
    }
    diagnostics.sort(Diagnostic.ORDER);
    Report report =
        baseline.applyTo(
            new Report(
                snapshot, diagnostics, Summary.of(snapshot, files), causes.ifAskedFor(arguments)));
    format.write(report, terminal);
    return report.count(Severity.ERROR) > 0 ? Cli.ERRORS_FOUND : Cli.CLEAN;
  }

  /** Checks every reported file once, on all cores. */
  static List<FileReport> checkAll(Snapshot snapshot, Terminal terminal, Consumer<Bound> observer) {
    List<Path> files = snapshot.reportedFiles().asList();
    try (Progress progress = new Progress(terminal, files.size())) {
      snapshot.prepare(Checkpoint.NONE);
      return Workers.map(
          files,
          file -> {
            FileReport report = snapshot.reportOnce(file, observer);
            progress.advance();
            return report;
          });
    }
  }
}
