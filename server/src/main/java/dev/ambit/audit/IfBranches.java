package dev.ambit.audit;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import dev.ambit.syntax.Directive;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where a file's {@code #if}, {@code #elif}, {@code #else} and {@code #endif} lines stand. */
final class IfBranches {
  /** The name of what stands in no branch. */
  static final String ALWAYS = "";

  private static final int UNCONDITIONAL = -1;

  private final Path file;

  private final SourceText text;
  private final Map<Integer, Directive.Kind> directives = new HashMap<>();

  /**
   * From the offset of each such line, the branch that follows it, named by its own first offset.
   */
  private final TreeMap<Integer, Integer> branches = new TreeMap<>();

  IfBranches(FileView view) {
    this.file = view.path();
    this.text = view.text();
    Deque<Integer> open = new ArrayDeque<>();
    for (Directive directive : view.syntax().directives()) {
      directives.put(text.position(directive.start()).line(), directive.kind());
      if (directive.kind().isConditional()) {
        if (directive.kind() != Directive.Kind.IF) {
          open.poll();
        }
        if (directive.kind() != Directive.Kind.ENDIF) {
          open.push(directive.start());
        }
        branches.put(directive.start(), open.isEmpty() ? UNCONDITIONAL : open.element());
      }
    }
  }

  boolean isEmpty() {
    return branches.isEmpty();
  }

  /** What every target of a view's project leaves out of its file, among all the file's views. */
  static List<Span> leftOutByAll(FileView view, List<FileView> all) {
    RangeSet<Integer> unseen = inactiveIn(view);
    for (FileView other : all) {
      if (other.project().file().equals(view.project().file())) {
        unseen.removeAll(inactiveIn(other).complement());
      }
    }
    return unseen.asRanges().stream()
        .map(range -> new Span(range.lowerEndpoint(), range.upperEndpoint()))
        .filter(span -> !TextWords.withoutComments(view.text().slice(span)).isBlank())
        .toList();
  }

  private static RangeSet<Integer> inactiveIn(FileView view) {
    RangeSet<Integer> regions = TreeRangeSet.create();
    view.syntax()
        .inactiveRegions()
        .forEach(region -> regions.add(Range.closedOpen(region.from(), region.to())));
    return regions;
  }

  /** The same for two offsets in one branch. */
  String at(int offset) {
    Map.Entry<Integer, Integer> last = branches.floorEntry(offset);
    return last == null || last.getValue() == UNCONDITIONAL ? ALWAYS : file + "#" + last.getValue();
  }

  /**
   * Whether one stands in the span, or a branch just before it ends on an attribute or a modifier.
   */
  boolean bearOn(Span header) {
    if (!branches.subMap(header.start(), header.end()).isEmpty()) {
      return true;
    }
    boolean crossed = false;
    for (int line = text.position(header.start()).line() - 1; line >= 0; line--) {
      String code = text.line(line).strip();
      code = code.contains("//") ? code.substring(0, code.indexOf("//")).strip() : code;
      Directive.Kind kind = directives.get(line);
      if (kind != null) {
        crossed |= kind.isConditional() && kind != Directive.Kind.IF;
      } else if (!code.isEmpty()) {
        return crossed && "{};".indexOf(code.charAt(code.length() - 1)) < 0;
      }
    }
    return false;
  }
}
