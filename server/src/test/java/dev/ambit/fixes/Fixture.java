package dev.ambit.fixes;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import dev.ambit.conformance.Case;
import dev.ambit.explain.Rules;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A case in the conformance format, with the fixes for its first diagnostic. Its own lines start
 * with {@code //>}:
 *
 * <ul>
 *   <li>{@code preferred TITLE} and {@code offered TITLE}: every fix, in order, each followed by
 *       the lines that it removes ({@code -}) and adds ({@code +});
 *   <li>{@code never TEXT}: no title may hold this, which is the point of the case;
 *   <li>{@code on CODE} picks another diagnostic, {@code language} sets the version of C#, and
 *       {@code modern} says that it is newer than C# 7.
 * </ul>
 */
record Fixture(String name, String source, List<String> directives) {
  private static final String MARK = "//> ";

  static List<Fixture> all() throws IOException {
    List<Fixture> fixtures = new ArrayList<>();
    for (String set : List.of("widening", "receivers", "nesting", "declarations", "further")) {
      String text =
          Resources.toString(
              Resources.getResource("fixes/" + set + ".fixes"), StandardCharsets.UTF_8);
      for (String each : Splitter.on("//= ").omitEmptyStrings().split(text)) {
        List<String> lines = each.strip().lines().toList();
        fixtures.add(
            new Fixture(
                set + "/" + lines.get(0),
                String.join(
                    "\n", lines.stream().skip(1).filter(line -> !line.startsWith(MARK)).toList()),
                lines.stream()
                    .filter(line -> line.startsWith(MARK))
                    .map(line -> line.substring(MARK.length()))
                    .toList()));
      }
    }
    return fixtures;
  }

  List<String> valuesOf(String directive) {
    return directives.stream()
        .filter(line -> line.startsWith(directive + " "))
        .map(line -> line.substring(directive.length() + 1))
        .toList();
  }

  List<String> expected() {
    return directives.stream()
        .filter(line -> line.matches("(preferred |offered |[-+]).*"))
        .toList();
  }

  Snapshot open(Path folder) throws IOException {
    for (String version : valuesOf("language")) {
      Files.writeString(
          folder.resolve("Directory.Build.props"),
          "<Project><PropertyGroup><LangVersion>"
              + version
              + "</LangVersion></PropertyGroup></Project>");
    }
    return Case.of(source).open(folder);
  }

  List<Fix> fixesIn(Snapshot snapshot) {
    Diagnostic first =
        diagnosticsOf(snapshot).stream()
            .filter(each -> valuesOf("on").stream().allMatch(each.code()::equals))
            .findFirst()
            .orElseThrow();
    // The grant to one friend would join nearly every case, and has tests of its own.
    return Rules.PLANNER.fixesOf(snapshot, first, Checkpoint.NONE).stream()
        .filter(fix -> !Titles.of(fix).matches(".*, for '.*' only"))
        .toList();
  }

  static List<Diagnostic> diagnosticsOf(Snapshot snapshot) {
    return snapshot.reportedFiles().stream()
        .flatMap(file -> snapshot.report(file).diagnostics().stream())
        .sorted(Diagnostic.ORDER)
        .toList();
  }

  /** In the form of {@link #expected}. */
  static List<String> describe(Snapshot snapshot, List<Fix> fixes) {
    List<String> lines = new ArrayList<>();
    for (Fix fix : fixes) {
      lines.add((fix.preferred() ? "preferred " : "offered ") + Titles.of(fix));
      for (Rewrite rewrite : Rewrite.of(snapshot, fix.edits())) {
        for (AbstractDelta<String> delta :
            DiffUtils.diff(
                    rewrite.before().content().lines().toList(),
                    rewrite.after().content().lines().toList())
                .getDeltas()) {
          delta
              .getSource()
              .getLines()
              .forEach(line -> lines.add(line.isEmpty() ? "-" : "- " + line));
          delta
              .getTarget()
              .getLines()
              .forEach(line -> lines.add(line.isEmpty() ? "+" : "+ " + line));
        }
      }
    }
    return lines;
  }

  @Override
  public String toString() {
    return name;
  }
}
