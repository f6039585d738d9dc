package dev.ambit.cli;

import com.google.gson.stream.JsonWriter;
import dev.ambit.checks.Severity;
import dev.ambit.explain.summary.Coverage;
import dev.ambit.project.Unchecked;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Silence;
import dev.ambit.workspace.WithheldRefusal;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** For programs: one object. Lines and columns start at 1, and an end is exclusive. */
final class JsonFormat implements Format {
  @Override
  public void write(Report report, Terminal terminal) throws IOException {
    JsonWriter json = new JsonWriter(terminal.out());
    json.setIndent("  ");
    json.beginObject().name("diagnostics").beginArray();
    for (Diagnostic diagnostic : report.diagnostics()) {
      write(diagnostic, report, json, terminal);
    }
    json.endArray();
    writeTotals(report, json, terminal);
    json.endObject().flush();
    terminal.out().println();
  }

  /** Adds {@code summary}, and the lists of {@code --stats}, to an open object. */
  static void writeTotals(Report report, JsonWriter json, Terminal terminal) throws IOException {
    Summary summary = report.summary();
    json.name("summary").beginObject();
    json.name("files").value(summary.files());
    json.name("lines").value(summary.lines());
    json.name("filesWithSyntaxErrors").value(summary.filesWithSyntaxErrors());
    json.name("accesses").value(summary.accesses());
    json.name("unresolved").value(summary.unresolved());
    json.name("withheld").value(summary.silence().withheld().size());
    json.name("uncheckedFiles").value(summary.silence().unchecked().size());
    json.name("errors").value(report.count(Severity.ERROR));
    json.name("warnings").value(report.count(Severity.WARNING));
    if (report.baseline() != null) {
      json.name("baselined").value(report.baseline().hidden());
      json.name("goneFromBaseline").value(report.baseline().gone());
    }
    String step = Coverage.step(summary.silence());
    if (!step.isEmpty()) {
      json.name("advice").value(step);
    }
    json.endObject();
    List<Causes.Tally> causes = report.causes();
    if (causes != null) {
      writeSilence(summary.silence(), json, terminal);
      writeCauses(causes, json);
    }
  }

  private static void writeSilence(Silence silence, JsonWriter json, Terminal terminal)
      throws IOException {
    json.name("withheld").beginArray();
    for (WithheldRefusal refusal : silence.withheld()) {
      write(refusal.location(), json.beginObject(), terminal);
      json.name("name").value(refusal.name()).name("cause").value(wordFor(refusal.cause()));
      json.name("message").value(Coverage.why(refusal)).endObject();
    }
    json.endArray().name("uncheckedFiles").beginArray();
    for (Unchecked file : silence.unchecked()) {
      json.beginObject().name("file").value(terminal.nameOf(file.file()));
      json.name("cause").value(wordFor(file.reason()));
      json.name("message").value(Coverage.why(file)).endObject();
    }
    json.endArray();
  }

  private static String wordFor(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static void writeCauses(List<Causes.Tally> causes, JsonWriter json) throws IOException {
    if (causes.isEmpty()) {
      return;
    }
    json.name("unresolvedCauses").beginArray();
    for (Causes.Tally tally : causes) {
      json.beginObject();
      json.name("cause").value(wordFor(tally.cause()));
      json.name("subject").value(tally.subject());
      json.name("count").value(tally.count());
      json.endObject();
    }
    json.endArray();
  }

  /** The keys that only some diagnostics have. */
  static void writeDetails(Diagnostic diagnostic, Map<String, String> details, JsonWriter json)
      throws IOException {
    if (!diagnostic.targets().isEmpty()) {
      json.name("targets").beginArray();
      for (String target : diagnostic.targets()) {
        json.value(target);
      }
      json.endArray();
    }
    for (Map.Entry<String, String> detail : details.entrySet()) {
      json.name(detail.getKey()).value(detail.getValue());
    }
  }

  private static void write(
      Diagnostic diagnostic, Report report, JsonWriter json, Terminal terminal) throws IOException {
    json.beginObject();
    write(diagnostic.location(), json, terminal);
    json.name("code").value(diagnostic.code());
    json.name("severity").value(Report.nameOf(diagnostic.severity()));
    json.name("message").value(diagnostic.message());
    writeDetails(diagnostic, report.detailsOf(diagnostic), json);
    json.name("related").beginArray();
    for (Diagnostic.Related related : diagnostic.related()) {
      json.beginObject();
      write(related.location(), json, terminal);
      json.name("message").value(related.message());
      json.endObject();
    }
    json.endArray().endObject();
  }

  private static void write(Location location, JsonWriter json, Terminal terminal)
      throws IOException {
    json.name("file").value(terminal.nameOf(location.file()));
    json.name("line").value(location.start().line() + 1L);
    json.name("column").value(location.start().column() + 1L);
    json.name("endLine").value(location.end().line() + 1L);
    json.name("endColumn").value(location.end().column() + 1L);
  }
}
