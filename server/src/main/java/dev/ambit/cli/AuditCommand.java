package dev.ambit.cli;

import com.google.common.collect.Lists;
import dev.ambit.audit.Audit;
import dev.ambit.audit.Inquiry;
import dev.ambit.checks.OverExposed;
import dev.ambit.checks.Severity;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.explain.summary.Totals;
import dev.ambit.fixes.Narrowings;
import dev.ambit.fixes.Narrowings.Narrowing;
import dev.ambit.fixes.disk.Boundary;
import dev.ambit.fixes.disk.DiskWriter;
import dev.ambit.project.BadPathException;
import dev.ambit.project.Project;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileReport;
import dev.ambit.workspace.NoticeKind;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambit audit}. */
final class AuditCommand implements Command {
  static final String INCLUDE_PUBLIC = "--include-public";

  @Override
  public void describe(CommandSpec spec) {
    spec.addOption(flag("--fix", "Narrow all that is found."));
    spec.addOption(
        flag("--diff", "Print what --fix would change as a unified diff, and write nothing."));
    spec.addOption(
        flag(
            INCLUDE_PUBLIC,
            "Audit the public surface of libraries too, as if nothing outside this repository used them."));
    AuditExtras.describe(spec);
    CheckCommand.describeReport(spec);
    Baseline.describe(spec);
    spec.usageMessage()
        .description("Report types and members that are more visible than their uses need.")
        .footer(
            "%nExit code: 0 done, 1 there are findings and their code is set to error, 2 could not run.");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal)
      throws BadPathException, CommandException, IOException {
    Format format = Format.chosen(arguments, terminal);
    if (Baseline.isAskedFor(arguments)
        && (arguments.hasMatchedOption("--fix") || arguments.hasMatchedOption("--diff"))) {
      throw new CommandException("--fix and --diff narrow all that is found, and take no baseline");
    }
    AuditExtras.validate(arguments, format);
    Baseline baseline = new Baseline(arguments, terminal);
    Snapshot snapshot = Scope.load(arguments, terminal);
    Boundary boundary = Boundary.around(Scope.paths(arguments, terminal), snapshot.options());
    List<Path> files = snapshot.reportedFiles().asList();
    Audit.Surface surface =
        arguments.hasMatchedOption(INCLUDE_PUBLIC) ? Audit.Surface.INCLUDED : Audit.Surface.EXEMPT;
    if (arguments.hasMatchedOption(AuditExtras.FRIENDS)) {
      AuditExtras.writeGrants(new Inquiry(snapshot, surface, Checkpoint.NONE), format, terminal);
      return Cli.CLEAN;
    }
    Inquiry inquiry;
    Narrowings found;
    try (Progress progress = new Progress(terminal, files.size())) {
      Checkpoint auditing = progress.during("Auditing");
      inquiry = new Inquiry(snapshot, surface, auditing);
      found = Narrowings.among(inquiry.audit(), snapshot, OverExposed.CODE.severity(), auditing);
    }
    if (arguments.hasMatchedOption("--diff")) {
      Narrowings.Result result = applyAll(found, terminal);
      UnifiedDiff.write(result.rewrites(), boundary, terminal);
      terminal.err().println(Totals.of(result, "Would narrow"));
      return exitCode(Lists.transform(found.verified(), Narrowing::diagnostic));
    }
    if (arguments.hasMatchedOption("--fix")) {
      found =
          fix(
              found,
              boundary,
              format instanceof TextFormat ? terminal.out() : terminal.err(),
              terminal);
    }
    Map<Diagnostic, Symbol> idle = Map.of();
    if (arguments.hasMatchedOption(AuditExtras.UNUSED)) {
      Snapshot now = found.snapshot();
      idle =
          AuditExtras.idle(
              now == snapshot ? inquiry : new Inquiry(now, surface, Checkpoint.NONE), now);
    }
    Report report = baseline.applyTo(reportOn(found, idle, files, arguments, terminal));
    (format instanceof TextFormat text ? new AuditText(text, found) : format)
        .write(report, terminal);
    return exitCode(report.diagnostics());
  }

  private static Map<String, String> detailsOf(Symbol symbol, Terminal terminal) {
    Project project = ((SourceAssembly) symbol.assembly()).project();
    Map<String, String> details = new LinkedHashMap<>();
    details.put("project", project.assemblyName());
    details.put("projectFile", terminal.nameOf(project.file()));
    details.put("accessibility", symbol.accessibility().keywords());
    return details;
  }

  private static Narrowings fix(
      Narrowings found, Boundary boundary, PrintWriter log, Terminal terminal) throws IOException {
    Narrowings.Result result = applyAll(found, terminal);
    DiskWriter.write(result.rewrites(), boundary);
    for (Narrowing each : result.applied()) {
      log.println(
          Terminal.printable(
              terminal.nameOf(each.diagnostic().location().file())
                  + ": "
                  + Titles.of(each.remedy())));
    }
    log.println(Totals.of(result, "Narrowed"));
    log.println();
    return result.left();
  }

  private static Narrowings.Result applyAll(Narrowings found, Terminal terminal) {
    try (Progress progress = new Progress(terminal, found.snapshot().reportedFiles().size())) {
      progress.during("Narrowing").pass();
      return found.applyAll();
    }
  }

  /** The notices come first, since they say what the audit could not see. */
  private static Report reportOn(
      Narrowings found,
      Map<Diagnostic, Symbol> idle,
      List<Path> files,
      ParseResult arguments,
      Terminal terminal) {
    Snapshot snapshot = found.snapshot();
    Causes causes = new Causes();
    if (arguments.hasMatchedOption("--stats")) {
      CheckCommand.checkAll(snapshot, terminal, causes::count);
    }
    List<FileReport> reports = Workers.map(files, snapshot::report);
    List<Diagnostic> diagnostics = new ArrayList<>(snapshot.notices());
    diagnostics.addAll(found.failures());
    reports.forEach(report ->
        report.diagnostics().stream()
            .filter(each -> NoticeKind.isNotice(each.code()))
            .forEach(diagnostics::add));
    diagnostics.sort(Diagnostic.ORDER);

    Map<Diagnostic, Map<String, String>> details = new HashMap<>();
    idle.forEach((diagnostic, symbol) -> details.put(diagnostic, detailsOf(symbol, terminal)));
    for (Narrowing each : found.verified()) {
      Map<String, String> own = detailsOf(each.finding().symbol(), terminal);
      own.put("needed", each.finding().needed().keywords());
      details.put(each.diagnostic(), own);
    }
    details.keySet().stream()
        .sorted(
            Comparator.comparing((Diagnostic each) ->
                    details.getOrDefault(each, Map.of()).getOrDefault("projectFile", ""))
                .thenComparing(Diagnostic.ORDER))
        .forEach(diagnostics::add);
    return new Report(
        snapshot,
        diagnostics,
        Summary.of(snapshot, reports),
        causes.ifAskedFor(arguments),
        details,
        null);
  }

  private static int exitCode(List<Diagnostic> findings) {
    return findings.stream().anyMatch(each -> each.severity() == Severity.ERROR)
        ? Cli.ERRORS_FOUND
        : Cli.CLEAN;
  }

  private static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).description(description).build();
  }
}
