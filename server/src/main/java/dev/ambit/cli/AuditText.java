package dev.ambit.cli;

import com.google.common.base.Strings;
import dev.ambit.audit.Exemption;
import dev.ambit.explain.summary.Counts;
import dev.ambit.fixes.Narrowings;
import dev.ambit.workspace.Diagnostic;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An audit for people: its findings under their projects, and then what was left alone. */
record AuditText(TextFormat text, Narrowings found) implements Format {
  @Override
  public void write(Report report, Terminal terminal) {
    PrintWriter out = terminal.out();
    Map<String, List<Diagnostic>> byProject = new LinkedHashMap<>();
    for (Diagnostic diagnostic : report.diagnostics()) {
      Map<String, String> details = report.detailsOf(diagnostic);
      if (details.isEmpty()) {
        text.write(diagnostic, report, terminal);
      } else {
        byProject
            .computeIfAbsent(
                details.get("project") + " (" + details.get("projectFile") + ")",
                unused -> new ArrayList<>())
            .add(diagnostic);
      }
    }
    byProject.forEach(
        (project, diagnostics) -> {
          out.println(
              text.style()
                  .bold(
                      Terminal.printable(project)
                          + ": "
                          + Counts.of(diagnostics.size(), "finding")));
          out.println();
          diagnostics.forEach(diagnostic -> text.write(diagnostic, report, terminal));
        });

    int count = found.verified().size();
    out.println(
        text.style()
                .bold(
                    count == 0
                        ? "Nothing is found to be"
                        : Counts.of(count, "declaration") + (count == 1 ? " is" : " are"))
            + " more visible than needed in "
            + Counts.of(report.summary().files(), "file")
            + (count == 0
                ? "."
                : "; `ambit audit --fix` narrows " + (count == 1 ? "it." : "them.")));
    if (!found.exempt().isEmpty() || found.refuted() > 0) {
      out.println("Left alone:");
    }
    found.exempt().forEach((exemption, number) -> writeTally(number, describe(exemption), out));
    if (found.refuted() > 0) {
      writeTally(
          found.refuted(),
          "narrowing it would cause a diagnostic, or change what a name means",
          out);
    }
    TextFormat.writeCauses(report, out);
  }

  private static void writeTally(int number, String reason, PrintWriter out) {
    out.println(Strings.padStart(Counts.digits(number), 9, ' ') + "  " + reason);
  }

  private static String describe(Exemption exemption) {
    return switch (exemption) {
      case PUBLIC_SURFACE -> "a library's public surface (see " + AuditCommand.INCLUDE_PUBLIC + ")";
      case UNSEEN_FRIEND -> "in reach of a friend assembly that is not here";
      case INHERITANCE -> "virtual, overriding, implementing or hiding";
      case PATTERN -> "found by the language or the runtime";
      case ATTRIBUTE -> "it or its type has an attribute";
      case REFLECTION -> "perhaps found by a serializer, a container, markup or reflection";
      case UNRESOLVED -> "its name or its type's base is unresolved somewhere";
      case UNSEEN_CODE -> "named in an inactive #if branch, a link, or a file that is not loaded";
      case UNUSED -> "not used, or never read or written";
      case ONE_OF_A_SET -> "kept like its fellows: an overload, a plain field, a polyfill";
    };
  }
}
