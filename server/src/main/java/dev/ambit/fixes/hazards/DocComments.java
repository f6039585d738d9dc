package dev.ambit.fixes.hazards;

import dev.ambit.fixes.api.WarningLevels;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.syntax.Node;
import dev.ambit.text.Position;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the declarations that CS1591 is given for. */
final class DocComments {
  private static final Pattern BRANCH = Pattern.compile("#\\s*(if|el|endif)");

  private DocComments() {}

  static boolean isMissing(Snapshot snapshot, Symbol symbol) {
    List<Origin> written =
        symbol.origins().stream()
            .filter(each -> !SourceFile.isUnwritten(each.declaration()))
            .toList();
    return !symbol.is(Trait.SYNTHESIZED)
        && !written.isEmpty()
        && FatalWarnings.isVisibleOutside(symbol)
        && written.stream()
            .noneMatch(
                each ->
                    isDocumented(
                        WarningLevels.viewOf(snapshot, each.file(), symbol.assembly()),
                        each.declaration()));
  }

  /** Reads upwards from the declaration's first token, until it meets code. */
  private static boolean isDocumented(FileView view, Node declaration) {
    SourceText text = view.text();
    Position start = text.position(view.span(declaration).start());
    boolean inComment = false;
    int skippedBranches = 0;
    for (int index = start.line(); index >= 0; index--) {
      String whole = text.line(index);
      String line = (index == start.line() ? whole.substring(0, start.column()) : whole).strip();
      Matcher branch = BRANCH.matcher(line);
      if (inComment || (skippedBranches == 0 && line.endsWith("*/") && !line.startsWith("//"))) {
        int open = line.lastIndexOf("/*");
        if (line.startsWith("/**", open)
            && !line.startsWith("/***", open)
            && !line.startsWith("/**/", open)) {
          return true;
        }
        if (open > 0) {
          return false;
        }
        inComment = open < 0;
      } else if (branch.lookingAt()) {
        // Above an `#else` is a branch that is left out, up to its `#if`.
        skippedBranches =
            switch (branch.group(1)) {
              case "if" -> Math.max(0, skippedBranches - 1);
              case "el" -> Math.max(1, skippedBranches);
              default -> skippedBranches == 0 ? 0 : skippedBranches + 1;
            };
      } else if (skippedBranches == 0 && line.startsWith("///") && !line.startsWith("////")) {
        return true;
      } else if (skippedBranches == 0 && !isNoCode(line)) {
        return false;
      }
    }
    return false;
  }

  /** An attribute above a declaration's first token is in a branch that is left out. */
  private static boolean isNoCode(String line) {
    return line.isEmpty()
        || line.startsWith("//")
        || line.startsWith("#")
        || (line.startsWith("[") && line.endsWith("]"));
  }
}
