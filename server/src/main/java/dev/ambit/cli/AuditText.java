package dev.ambit.cli;

import com.google.common.base.Strings;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import dev.ambit.checks.Idle;
import dev.ambit.checks.OverExposed;
import dev.ambit.explain.GroundWords;
import dev.ambit.explain.summary.Counts;
import dev.ambit.fixes.Narrowings;
import dev.ambit.workspace.Diagnostic;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** An audit for people: a table, its findings under their projects, and what was left alone. */
record AuditText(TextFormat text, Narrowings found) implements Format {
  @Override
  public void write(Report report, Terminal terminal) {
    PrintWriter out = terminal.out();
    Map<String, List<Diagnostic>> byProject = new LinkedHashMap<>();
    List<Diagnostic> notices = new ArrayList<>();
    for (Diagnostic diagnostic : report.diagnostics()) {
      Map<String, String> details = report.detailsOf(diagnostic);
      if (details.isEmpty()) {
        notices.add(diagnostic);
      } else {
        byProject
            .computeIfAbsent(
                details.get("project") + " (" + details.get("projectFile") + ")",
                _ -> new ArrayList<>())
            .add(diagnostic);
      }
    }
    writeTable(byProject.values(), report, out);
    notices.forEach(notice -> text.write(notice, report, terminal));
    byProject.forEach((project, diagnostics) -> {
      out.println(
          text.style()
              .bold(Terminal.printable(project) + ": " + Counts.of(diagnostics.size(), "finding")));
      out.println();
      diagnostics.forEach(diagnostic -> text.write(diagnostic, report, terminal));
    });

    TextFormat.writeStats(report, terminal);
    TextFormat.writeBaseline(report, out);
    Multiset<String> codes =
        HashMultiset.create(Lists.transform(report.diagnostics(), Diagnostic::code));
    int count = codes.count(OverExposed.CODE.id());
    out.println(
        text.style()
                .bold(
                    count == 0
                        ? (report.baseline() == null ? "Nothing" : "Nothing new")
                            + " is found to be"
                        : Counts.of(count, "declaration") + (count == 1 ? " is" : " are"))
            + " more visible than needed in "
            + Counts.of(report.summary().files(), "file")
            + (count == 0
                ? "."
                : "; `ambit audit --fix` narrows " + (count == 1 ? "it." : "them.")));
    writeIdle(codes.count(Idle.UNUSED.id()), "not used", out);
    writeIdle(codes.count(Idle.TEST_ONLY.id()), "used only by tests", out);
    if (!found.exempt().isEmpty() || found.refuted() > 0) {
      out.println("Left alone:");
    }
    found
        .exempt()
        .forEach((exemption, number) -> writeTally(number, GroundWords.of(exemption), out));
    if (found.refuted() > 0) {
      writeTally(
          found.refuted(),
          "narrowing it would cause a diagnostic, or change what a name means",
          out);
    }
    TextFormat.writeSilence(report, out);
  }

  /** A row for each project, the fullest first, and a column for each accessibility needed. */
  private void writeTable(Collection<List<Diagnostic>> projects, Report report, PrintWriter out) {
    if (projects.isEmpty()) {
      return;
    }
    Function<Diagnostic, String> kind =
        each ->
            each.code().equals(OverExposed.CODE.id())
                ? "to " + report.detailsOf(each).get("needed")
                : each.code().equals(Idle.UNUSED.id()) ? "unused" : "used by tests";
    List<String> kinds =
        projects.stream().flatMap(List::stream).map(kind).distinct().sorted().toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Project", "Findings"), kinds.stream()).toList());
    for (List<Diagnostic> findings :
        ImmutableList.sortedCopyOf(Comparator.comparingInt(each -> -each.size()), projects)) {
      Multiset<String> counts = HashMultiset.create(Lists.transform(findings, kind::apply));
      List<String> row = new ArrayList<>();
      row.add(
          Terminal.printable(report.detailsOf(findings.getFirst()).getOrDefault("project", "")));
      row.add(Counts.digits(findings.size()));
      kinds.forEach(each -> row.add(Counts.digits(counts.count(each))));
      rows.add(row);
    }
    int width = rows.stream().mapToInt(row -> row.getFirst().length()).max().orElseThrow();
    for (int i = 0; i < rows.size(); i++) {
      StringBuilder line = new StringBuilder(Strings.padEnd(rows.get(i).getFirst(), width, ' '));
      for (int column = 1; column < rows.getFirst().size(); column++) {
        int room = rows.getFirst().get(column).length() + 2;
        line.append(Strings.padStart(rows.get(i).get(column), room, ' '));
      }
      out.println(i == 0 ? text.style().bold(line.toString()) : line);
    }
    out.println();
  }

  private static void writeTally(int number, String reason, PrintWriter out) {
    out.println(Strings.padStart(Counts.digits(number), 9, ' ') + "  " + reason);
  }

  private static void writeIdle(int count, String state, PrintWriter out) {
    if (count > 0) {
      out.println(Counts.of(count, "declaration") + (count == 1 ? " is " : " are ") + state + ".");
    }
  }
}
