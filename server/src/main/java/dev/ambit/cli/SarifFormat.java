package dev.ambit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import com.google.common.net.PercentEscaper;
import com.google.gson.stream.JsonWriter;
import dev.ambit.checks.Severity;
import dev.ambit.explain.RulePages;
import dev.ambit.explain.summary.Coverage;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.NoticeKind;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** SARIF 2.1.0, for code scanning services. */
final class SarifFormat implements Format {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String ROOT = "SRCROOT";
  private static final PercentEscaper PATH = new PercentEscaper("-._~/", false);

  @Override
  public void write(Report report, Terminal terminal) throws IOException {
    Set<String> codes = new TreeSet<>();
    for (Diagnostic diagnostic : report.diagnostics()) {
      codes.add(diagnostic.code());
    }
    List<String> rules = List.copyOf(codes);
    JsonWriter json = new JsonWriter(terminal.out());
    json.setIndent("  ");
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    writeTool(rules, json, terminal);
    json.name("originalUriBaseIds").beginObject().name(ROOT).beginObject();
    json.name("uri")
        .value(terminal.workingFolder().toUri().toASCIIString())
        .endObject()
        .endObject();
    json.name("columnKind").value("utf16CodeUnits");
    json.name("results").beginArray();
    FindingKeys keys = new FindingKeys(report.snapshot());
    Multiset<String> seen = HashMultiset.create();
    for (Diagnostic diagnostic : report.diagnostics()) {
      String key = keys.of(diagnostic);
      writeResult(
          diagnostic,
          Hashing.murmur3_128().hashString(key, UTF_8) + ":" + (seen.add(key, 1) + 1),
          report.detailsOf(diagnostic),
          rules.indexOf(diagnostic.code()),
          json,
          terminal);
    }
    json.endArray().name("properties").beginObject();
    JsonFormat.writeTotals(report, json, terminal);
    json.endObject().endObject().endArray().endObject().flush();
    terminal.out().println();
  }

  private static void writeTool(List<String> rules, JsonWriter json, Terminal terminal)
      throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("Ambit").name("version").value(terminal.version());
    json.name("rules").beginArray();
    for (String code : rules) {
      json.beginObject().name("id").value(code);
      writeText("shortDescription", titleOf(code), json);
      // GitHub requires both of these, and cuts the first at 1,024 characters.
      String page = RulePages.find(code).orElse(titleOf(code));
      writeText("fullDescription", Ascii.truncate(firstParagraphOf(page), 1024, "..."), json);
      json.name("help").beginObject();
      json.name("text")
          .value("Run `ambit explain " + code + "` for the rule, an example and the ways out.");
      // The links between the pages lead nowhere outside the manual.
      json.name("markdown").value(withoutLinks(page).replaceFirst("^# .*\\s+", "")).endObject();
      json.endObject();
    }
    json.endArray().endObject().endObject();
  }

  private static String firstParagraphOf(String page) {
    List<String> blocks = Splitter.on("\n\n").splitToList(withoutLinks(page));
    return blocks.get(Math.min(1, blocks.size() - 1)).strip().replace('\n', ' ');
  }

  private static String withoutLinks(String page) {
    return page.replaceAll("\\[([^\\]]*)]\\([\\w./-]+\\.md(#[\\w-]+)?\\)", "$1");
  }

  private static String titleOf(String code) {
    for (NoticeKind kind : NoticeKind.values()) {
      if (kind.code().equals(code)) {
        return kind.title();
      }
    }

    // A page is headed "# Title: its codes".
    String heading = RulePages.find(code).flatMap(page -> page.lines().findFirst()).orElse(code);
    int codes = heading.lastIndexOf(':');
    return heading.substring(heading.indexOf(' ') + 1, codes < 0 ? heading.length() : codes);
  }

  private static void writeResult(
      Diagnostic diagnostic,
      String fingerprint,
      Map<String, String> details,
      int rule,
      JsonWriter json,
      Terminal terminal)
      throws IOException {
    Severity severity = diagnostic.severity();
    json.beginObject().name("ruleId").value(diagnostic.code()).name("ruleIndex").value(rule);
    json.name("level")
        .value(
            severity == Severity.ERROR || severity == Severity.WARNING
                ? Report.nameOf(severity)
                : "note");
    writeText("message", literal(Coverage.messageOf(diagnostic)), json);
    if (!details.isEmpty() || !diagnostic.targets().isEmpty()) {
      JsonFormat.writeDetails(diagnostic, details, json.name("properties").beginObject());
      json.endObject();
    }
    json.name("partialFingerprints").beginObject().name("ambitKey/v1").value(fingerprint);
    json.endObject().name("locations").beginArray().beginObject();
    writeLocation(diagnostic.location(), json, terminal);
    json.endObject().endArray().name("relatedLocations").beginArray();
    for (int i = 0; i < diagnostic.related().size(); i++) {
      json.beginObject().name("id").value(i + 1L);
      writeLocation(diagnostic.related().get(i).location(), json, terminal);
      writeText("message", literal(diagnostic.related().get(i).message()), json);
      json.endObject();
    }
    json.endArray().endObject();
  }

  private static void writeLocation(Location location, JsonWriter json, Terminal terminal)
      throws IOException {
    json.name("physicalLocation").beginObject().name("artifactLocation").beginObject();
    if (location.file().startsWith(terminal.workingFolder())) {
      json.name("uri")
          .value(PATH.escape(terminal.nameOf(location.file())))
          .name("uriBaseId")
          .value(ROOT);
    } else {
      json.name("uri").value(location.file().toUri().toASCIIString());
    }
    json.endObject().name("region").beginObject();
    json.name("startLine").value(location.start().line() + 1L);
    json.name("startColumn").value(location.start().column() + 1L);
    json.name("endLine").value(location.end().line() + 1L);
    json.name("endColumn").value(location.end().column() + 1L);
    json.endObject().endObject();
  }

  private static void writeText(String name, String text, JsonWriter json) throws IOException {
    json.name(name).beginObject().name("text").value(text).endObject();
  }

  /**
   * In a SARIF message, braces hold a placeholder, and a bracket before a parenthesis ends a link.
   */
  private static String literal(String message) {
    String text = message.replace("{", "{{").replace("}", "}}");
    return text.contains("](") ? text.replace("[", "\\[").replace("]", "\\]") : text;
  }
}
