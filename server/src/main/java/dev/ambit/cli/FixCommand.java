package dev.ambit.cli;

import dev.ambit.checks.Severity;
import dev.ambit.explain.Rules;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.explain.summary.Totals;
import dev.ambit.fixes.FixAll;
import dev.ambit.fixes.Policy;
import dev.ambit.fixes.disk.Boundary;
import dev.ambit.fixes.disk.DiskWriter;
import dev.ambit.project.BadPathException;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileReport;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambit fix}. */
final class FixCommand implements Command {
  @Override
  public void describe(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder("--diff")
            .description("Print the changes as a unified diff, and write nothing.")
            .build());
    spec.addOption(
        OptionSpec.builder("--keep-api")
            .description("Pass over fixes that would change a library's public API.")
            .build());
    CheckCommand.describeReport(spec);
    spec.usageMessage()
        .description("Apply the preferred fixes, and report what is left.")
        .footer("%nExit code: 0 no errors are left, 1 some have no fix, 2 could not run.");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal)
      throws BadPathException, CommandException, IOException {
    Format format = Format.chosen(arguments, terminal);
    Snapshot snapshot = Scope.loadWholeBuild(arguments, terminal);
    Boundary boundary = Boundary.around(Scope.paths(arguments, terminal), snapshot.options());
    FixAll.Result result;
    try (Progress progress = new Progress(terminal, snapshot.reportedFiles().size())) {
      snapshot.prepare(Checkpoint.NONE);
      result =
          FixAll.run(
              Rules.PLANNER,
              arguments.hasMatchedOption("--keep-api") ? Policy.KEEP_API : Policy.ALL,
              snapshot,
              snapshot.reportedFiles(),
              progress.during("Trying fixes"));
    }
    Report left = reportOn(result, snapshot.reportedFiles(), arguments, terminal);
    if (arguments.hasMatchedOption("--diff")) {
      UnifiedDiff.write(result.rewrites(), boundary, terminal);
      writeApi(result, terminal.err());
      terminal.err().println(Totals.of(result, "Would make"));
    } else {
      DiskWriter.write(result.rewrites(), boundary);
      PrintWriter log = format instanceof TextFormat ? terminal.out() : terminal.err();
      for (FixAll.Applied each : result.applied()) {
        log.println(
            Terminal.printable(terminal.nameOf(each.file()) + ": " + Titles.of(each.remedy())));
      }
      writeApi(result, log);
      log.println(Totals.of(result, "Made"));
      log.println();
      format.write(left, terminal);
    }
    return left.count(Severity.ERROR) > 0 ? Cli.ERRORS_FOUND : Cli.CLEAN;
  }

  private static void writeApi(FixAll.Result result, PrintWriter log) {
    if (!result.api().isEmpty()) {
      log.println();
      log.println("Changes to the public API, which `--keep-api` would pass over:");
      result.api().forEach(change -> log.println("  " + Terminal.printable(Totals.of(change))));
      log.println();
    }
  }

  private static Report reportOn(
      FixAll.Result result, Set<Path> files, ParseResult arguments, Terminal terminal) {
    Snapshot after = result.after();
    Causes causes = new Causes();
    if (arguments.hasMatchedOption("--stats")) {
      CheckCommand.checkAll(after, terminal, causes::count);
    }
    List<FileReport> reports = files.stream().map(after::report).toList();
    List<Diagnostic> diagnostics = new ArrayList<>(after.notices());
    reports.forEach(report -> diagnostics.addAll(report.diagnostics()));
    diagnostics.removeIf(each -> each.severity() == Severity.HINT);
    diagnostics.sort(Diagnostic.ORDER);
    return new Report(after, diagnostics, Summary.of(after, reports), causes.ifAskedFor(arguments));
  }
}
