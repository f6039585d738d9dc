package dev.ambit.cli;

import com.google.common.base.Strings;
import dev.ambit.checks.Severity;
import dev.ambit.explain.summary.Counts;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Location;
import java.io.PrintWriter;
import java.util.Optional;

/** For people: each diagnostic with its source line and carets, and then a summary. */
record TextFormat(Style style) implements Format {
  @Override
  public void write(Report report, Terminal terminal) {
    for (Diagnostic diagnostic : report.diagnostics()) {
      write(diagnostic, report, terminal);
    }
    writeBaseline(report, terminal.out());
    terminal.out().println(summaryOf(report));
    writeCauses(report, terminal.out());
  }

  /** One diagnostic, and a blank line. */
  void write(Diagnostic diagnostic, Report report, Terminal terminal) {
    PrintWriter out = terminal.out();
    Location location = diagnostic.location();
    Severity severity = diagnostic.severity();
    out.println(
        style.bold(placeOf(location, terminal) + ":")
            + " "
            + style.as(severity, Report.nameOf(severity) + " " + diagnostic.code() + ":")
            + " "
            + Terminal.printable(diagnostic.message()));
    String number = "  " + (location.start().line() + 1);
    String gutter = " ".repeat(number.length());
    Optional<SourceText> text = report.snapshot().text(location.file());
    if (text.isPresent() && location.span().end() > 0) {
      Excerpt excerpt = Excerpt.of(text.get(), location);
      out.println(style.faint(number + " | ") + excerpt.line());
      out.println(
          style.faint(gutter + " | ")
              + " ".repeat(excerpt.indent())
              + style.as(severity, "^".repeat(excerpt.width())));
    }
    for (Diagnostic.Related related : diagnostic.related()) {
      out.println(
          style.faint(gutter + " = ")
              + Terminal.printable(related.message())
              + style.faint(" (" + placeOf(related.location(), terminal) + ")"));
    }
    out.println();
  }

  static void writeBaseline(Report report, PrintWriter out) {
    Baseline.Effect effect = report.baseline();
    if (effect != null) {
      out.println(
          "The baseline hides "
              + Counts.of(effect.hidden(), "known finding")
              + (effect.gone() == 0
                  ? "."
                  : ", and holds "
                      + Counts.digits(effect.gone())
                      + " that this run did not find."));
    }
  }

  static void writeCauses(Report report, PrintWriter out) {
    if (report.causes().isEmpty()) {
      return;
    }
    out.println();
    out.println("The commonest causes of unresolved accesses:");
    for (Causes.Tally tally : report.causes()) {
      out.println(
          Strings.padStart(Counts.digits(tally.count()), 9, ' ')
              + "  "
              + Terminal.printable(tally.description()));
    }
  }

  private static String placeOf(Location location, Terminal terminal) {
    return Terminal.printable(terminal.nameOf(location.file()))
        + ":"
        + (location.start().line() + 1)
        + ":"
        + (location.start().column() + 1);
  }

  private String summaryOf(Report report) {
    Summary summary = report.summary();
    int errors = report.count(Severity.ERROR);
    int warnings = report.count(Severity.WARNING);
    int others = report.diagnostics().size() - errors - warnings;
    String verdict =
        (errors == 0 ? "No errors" : Counts.of(errors, "error"))
            + (warnings == 0 ? "" : ", " + Counts.of(warnings, "warning"))
            + (others == 0 ? "" : ", " + Counts.of(others, "suggestion"));
    return style.bold(verdict)
        + " in "
        + Counts.of(summary.files(), "file")
        + " ("
        + Counts.of(summary.lines(), "line")
        + ", "
        + Counts.of(summary.accesses(), "access")
        + ", "
        + Counts.digits(summary.unresolved())
        + " unresolved).";
  }
}
