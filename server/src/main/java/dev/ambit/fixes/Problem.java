package dev.ambit.fixes;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.checks.Finding;
import dev.ambit.semantics.Units;
import dev.ambit.syntax.Node;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A diagnostic, with the finding that it was worded from. */
public record Problem(
    Snapshot snapshot, Diagnostic diagnostic, FileView view, Unit unit, Finding finding) {

  /** The findings behind a diagnostic: none for a notice, and several where they share a place. */
  public static List<Problem> behind(Snapshot snapshot, Diagnostic diagnostic) {
    return behind(snapshot, diagnostic.location().file(), List.of(diagnostic));
  }

  public static List<Problem> behindAll(Snapshot snapshot, List<Diagnostic> diagnostics) {
    Map<Path, List<Diagnostic>> byFile = new LinkedHashMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      byFile.computeIfAbsent(diagnostic.location().file(), _ -> new ArrayList<>()).add(diagnostic);
    }
    return ImmutableList.copyOf(
        Iterables.concat(
            Workers.map(
                List.copyOf(byFile.entrySet()),
                file -> behind(snapshot, file.getKey(), file.getValue()))));
  }

  /** The same for many diagnostics of one file, binding each unit once. */
  public static List<Problem> behind(Snapshot snapshot, Path file, List<Diagnostic> diagnostics) {
    List<Problem> problems = new ArrayList<>();
    ListMultimap<Integer, Diagnostic> open = ArrayListMultimap.create();
    diagnostics.forEach(each -> open.put(each.location().span().start(), each));
    for (FileView view : snapshot.views(file)) {
      int[] starts = open.keySet().stream().mapToInt(each -> each).sorted().toArray();
      int known = problems.size();
      for (Unit unit : Units.around(view, starts)) {
        for (Finding finding : view.findings(unit)) {
          for (Diagnostic diagnostic : open.get(view.span(finding.at()).start())) {
            if (diagnostic.code().equals(finding.code().id())) {
              problems.add(new Problem(snapshot, diagnostic, view, unit, finding));
            }
          }
        }
      }
      // The first target that has a diagnostic speaks for it. A trial shows what the others need.
      problems
          .subList(known, problems.size())
          .forEach(each -> open.remove(each.diagnostic.location().span().start(), each.diagnostic));
    }
    return problems;
  }

  /** The use that is at fault; null if a declaration is. */
  public @Nullable Use use() {
    return finding instanceof Finding.OfUse fault ? fault.use() : null;
  }

  /** The text of a node in this problem's file. */
  public String textOf(Node node) {
    return view.text().slice(view.span(node));
  }
}
