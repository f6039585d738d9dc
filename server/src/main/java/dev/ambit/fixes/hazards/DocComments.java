package dev.ambit.fixes.hazards;

import dev.ambit.fixes.api.WarningLevels;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stretch;
import dev.ambit.text.Position;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.List;

/** Tells the declarations that CS1591 is given for. */
final class DocComments {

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
            .noneMatch(each ->
                isDocumented(
                    WarningLevels.viewOf(snapshot, each.file(), symbol.assembly()),
                    each.declaration()));
  }

  /** Reads upwards from the declaration's first token, until it meets code. */
  private static boolean isDocumented(FileView view, Node declaration) {
    SourceText text = view.text();
    Position start = text.position(view.span(declaration).start());
    List<Stretch> leftOut = view.syntax().inactiveRegions();
    boolean inComment = false;
    for (int index = start.line(); index >= 0; index--) {
      String whole = text.line(index);
      String line = (index == start.line() ? whole.substring(0, start.column()) : whole).strip();
      if (isWithin(leftOut, text.lineSpan(index).start())) {
        continue;
      }
      if (inComment || (line.endsWith("*/") && !line.startsWith("//"))) {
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
      } else if (line.startsWith("///") && !line.startsWith("////")) {
        return true;
      } else if (!line.isEmpty() && !line.startsWith("//") && !line.startsWith("#")) {
        return false;
      }
    }
    return false;
  }

  private static boolean isWithin(List<Stretch> regions, int offset) {
    return regions.stream().anyMatch(region -> region.from() <= offset && offset < region.to());
  }
}
