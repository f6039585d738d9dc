package dev.ambit.cli;

import com.google.gson.stream.JsonWriter;
import dev.ambit.audit.GrantReport;
import dev.ambit.explain.summary.Counts;
import dev.ambit.explain.words.Names;
import dev.ambit.workspace.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The report of {@code ambit audit --friends}. */
final class GrantsText {
  private GrantsText() {}

  static void write(List<GrantReport> grants, Terminal terminal) {
    List<String> lines = new ArrayList<>();
    for (GrantReport grant : grants) {
      Location where = grant.where();
      lines.add(title(grant) + (where == null ? "" : " (" + place(where, terminal) + ")"));
      lines.add("  " + verdict(grant, terminal));
      for (GrantReport.Used used : grant.used()) {
        lines.add(
            "    "
                + Names.of(used.symbol())
                + ": "
                + Counts.of(used.uses(), "use")
                + ", "
                + (used.uses() == 1 ? "at " : "the first at ")
                + place(used.first(), terminal));
      }
      lines.add("");
    }
    List<String> needless =
        grants.stream()
            .filter(each -> each.status() == GrantReport.Status.UNNEEDED)
            .map(GrantsText::title)
            .toList();
    if (grants.isEmpty()) {
      lines.add("No project here has an InternalsVisibleTo.");
    } else if (needless.isEmpty()) {
      lines.add(Counts.of(grants.size(), "grant") + "; none is found to be needless.");
    } else {
      lines.add(
          Counts.of(grants.size(), "grant")
              + "; nothing needs "
              + Counts.digits(needless.size())
              + ":");
      needless.forEach(each -> lines.add("  " + each));
    }
    lines.forEach(line -> terminal.out().println(Terminal.printable(line)));
  }

  static void writeJson(List<GrantReport> grants, Terminal terminal) throws IOException {
    JsonWriter json = new JsonWriter(terminal.out());
    json.setIndent("  ");
    json.beginObject().name("grants").beginArray();
    for (GrantReport grant : grants) {
      json.beginObject();
      json.name("project").value(grant.project().assemblyName());
      json.name("projectFile").value(terminal.nameOf(grant.project().file()));
      json.name("friend").value(grant.friend());
      json.name("status").value(grant.status().name().toLowerCase(Locale.ROOT).replace('_', '-'));
      if (grant.where() != null) {
        writePlace(grant.where(), json, terminal);
      }
      json.name("used").beginArray();
      for (GrantReport.Used used : grant.used()) {
        json.beginObject()
            .name("symbol")
            .value(Names.of(used.symbol()))
            .name("uses")
            .value(used.uses());
        writePlace(used.first(), json, terminal);
        json.endObject();
      }
      json.endArray().endObject();
    }
    json.endArray().endObject().flush();
    terminal.out().println();
  }

  private static void writePlace(Location where, JsonWriter json, Terminal terminal)
      throws IOException {
    json.name("file").value(terminal.nameOf(where.file()));
    json.name("line").value(where.start().line() + 1L);
  }

  private static String title(GrantReport grant) {
    return grant.project().assemblyName() + " grants its internals to " + grant.friend();
  }

  private static String verdict(GrantReport grant, Terminal terminal) {
    return switch (grant.status()) {
      case NEEDED ->
          grant.friend() + " needs it for " + Counts.of(grant.used().size(), "declaration") + ":";
      case UNNEEDED ->
          "Nothing needs it: "
              + grant.friend()
              + " uses no internals of "
              + grant.project().assemblyName()
              + ".";
      case UNSURE ->
          "No use is found, but the code at "
              + place(Objects.requireNonNull(grant.doubt()), terminal)
              + " is unresolved or not compiled, and may need it.";
      case ABSENT -> "No project of that name is loaded, so what it uses is not known.";
      case FOR_PROXIES ->
          "Mocking libraries make that assembly at run time, so what it uses is not known.";
    };
  }

  private static String place(Location where, Terminal terminal) {
    return terminal.nameOf(where.file()) + ":" + (where.start().line() + 1);
  }
}
