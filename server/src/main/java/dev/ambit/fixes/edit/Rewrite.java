package dev.ambit.fixes.edit;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.ambit.text.Position;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file's new text, and the text that it was made from.
 *
 * @param before null for a new file
 */
public record Rewrite(Path file, @Nullable SourceText before, SourceText after) {

  public static List<Rewrite> of(Snapshot snapshot, Edits edits) {
    List<Rewrite> rewrites = new ArrayList<>();
    edits
        .applyTo(snapshot)
        .forEach((file, text) ->
            rewrites.add(new Rewrite(file, snapshot.text(file).orElse(null), text)));
    return rewrites;
  }

  /** Adds further edits to the rewrites that led to a snapshot. */
  public static void merge(Snapshot snapshot, Edits edits, Map<Path, Rewrite> rewrites) {
    for (Rewrite rewrite : of(snapshot, edits)) {
      rewrites.merge(
          rewrite.file,
          rewrite,
          (first, last) -> new Rewrite(first.file, first.before, last.after));
    }
  }

  /** The rewrites as edits of the lines that differ. */
  public static Edits asEdits(List<Rewrite> rewrites) {
    Edits.Builder edits = Edits.builder();
    for (Rewrite rewrite : rewrites) {
      SourceText before = rewrite.before;
      if (before == null) {
        edits.create(rewrite.file, rewrite.after.content());
        continue;
      }
      for (AbstractDelta<String> delta :
          DiffUtils.diff(linesOf(before), linesOf(rewrite.after)).getDeltas()) {
        int line = delta.getSource().getPosition();
        Span span =
            new Span(
                before.offset(new Position(line, 0)),
                before.offset(new Position(line + delta.getSource().size(), 0)));
        edits.add(rewrite.file, new TextEdit(span, String.join("", delta.getTarget().getLines())));
      }
    }
    return edits.build();
  }

  /** The lines of a text, each with its ending. */
  public static List<String> linesOf(SourceText text) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < text.lineCount(); i++) {
      lines.add(
          text.slice(
              new Span(text.offset(new Position(i, 0)), text.offset(new Position(i + 1, 0)))));
    }
    lines.removeIf(String::isEmpty);
    return lines;
  }
}
