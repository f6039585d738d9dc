package dev.ambit.lsp;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.ambit.checks.Severity;
import dev.ambit.explain.summary.Counts;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The uses that one declaration refuses. Whoever narrowed it is not looking at their files, so it
 * gets a hint.
 */
record ShutOut(Location declaration, List<Diagnostic> uses) {
  static final String CODE = "AMB008";

  /** The first related place of these is the declaration that refuses. */
  private static final ImmutableSet<String> REFUSALS =
      ImmutableSet.of(
          "CS0122", "CS0271", "CS0272", "CS1540", "CS1061", "CS0310", "AMB001", "AMB004");

  private static final int MAX_LINKS = 20;

  /** For the declarations in some files that refuse a use in another file. */
  static List<ShutOut> among(Collection<List<Diagnostic>> all, Set<Path> files) {
    Map<Location, List<Diagnostic>> byDeclaration = new LinkedHashMap<>();
    for (List<Diagnostic> inFile : all) {
      for (Diagnostic each : inFile) {
        if (each.severity() == Severity.ERROR
            && REFUSALS.contains(each.code())
            && !each.related().isEmpty()
            && files.contains(each.related().getFirst().location().file())) {
          byDeclaration
              .computeIfAbsent(each.related().getFirst().location(), _ -> new ArrayList<>())
              .add(each);
        }
      }
    }
    List<ShutOut> found = new ArrayList<>();
    byDeclaration.forEach((declaration, uses) -> {
      if (uses.stream().anyMatch(use -> !use.location().file().equals(declaration.file()))) {
        found.add(new ShutOut(declaration, ImmutableList.sortedCopyOf(Diagnostic.ORDER, uses)));
      }
    });
    found.sort((a, b) -> a.declaration.span().start() - b.declaration.span().start());
    return found;
  }

  Diagnostic hint() {
    long files = uses.stream().map(use -> use.location().file()).distinct().count();
    return new Diagnostic(
        declaration,
        CODE,
        Severity.HINT,
        "This declaration shuts out "
            + Counts.of(uses.size(), "use")
            + " in "
            + Counts.of(files, "file"),
        uses.stream()
            .limit(MAX_LINKS)
            .map(use -> new Diagnostic.Related(use.location(), "cannot reach it"))
            .toList());
  }
}
