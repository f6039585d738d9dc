package dev.ambit.cli;

import com.google.common.base.Strings;
import dev.ambit.checks.Severity;
import dev.ambit.explain.summary.Counts;
import dev.ambit.explain.summary.Coverage;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Silence;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** For people: each diagnostic with its source line and carets, and then a summary. */
record TextFormat(Style style) implements Format {
  @Override
  public void write(Report report, Terminal terminal) {
    for (Diagnostic diagnostic : report.diagnostics()) {
      write(diagnostic, report, terminal);
    }
    writeStats(report, terminal);
    writeBaseline(report, terminal.out());
    terminal.out().println(summaryOf(report));
    writeSilence(report, terminal.out());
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
            + Terminal.printable(Coverage.messageOf(diagnostic)));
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

  /** The last line, unless there is nothing to doubt. */
  static void writeSilence(Report report, PrintWriter out) {
    Summary summary = report.summary();
    String gaps = Coverage.gaps(summary.unresolved(), summary.silence());
    if (!gaps.isEmpty()) {
      String step = Coverage.step(summary.silence());
      String next = step.isEmpty() && report.causes() == null ? "`--stats` says why." : step;
      out.println(Terminal.printable((gaps + " " + next).strip()));
    }
  }

  static void writeStats(Report report, Terminal terminal) {
    List<Causes.Tally> causes = report.causes();
    if (causes == null) {
      return;
    }
    Silence silence = report.summary().silence();
    writeList(
        "Possible errors that were withheld:",
        silence.withheld(),
        each ->
            "  "
                + placeOf(each.location(), terminal)
                + ": '"
                + each.name()
                + "': "
                + Coverage.why(each),
        terminal.out());
    writeList(
        "Files with C# that were not checked:",
        silence.unchecked(),
        each -> "  " + terminal.nameOf(each.file()) + ": " + Coverage.why(each),
        terminal.out());
    writeList(
        "The commonest causes of unresolved accesses:",
        causes,
        each -> Strings.padStart(Counts.digits(each.count()), 9, ' ') + "  " + each.description(),
        terminal.out());
  }

  private static <T> void writeList(
      String heading, List<T> items, Function<T, String> line, PrintWriter out) {
    if (!items.isEmpty()) {
      out.println(heading);
      items.forEach(item -> out.println(Terminal.printable(line.apply(item))));
      out.println();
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
