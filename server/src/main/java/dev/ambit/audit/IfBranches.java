package dev.ambit.audit;

import dev.ambit.syntax.Directive;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Where a file's {@code #if}, {@code #elif}, {@code #else} and {@code #endif} lines stand. */
final class IfBranches {
  static final int UNCONDITIONAL = -1;

  private final SourceText text;
  private final Map<Integer, Directive.Kind> directives = new HashMap<>();

  /**
   * From the offset of each such line, the branch that follows it, named by its own first offset.
   */
  private final TreeMap<Integer, Integer> branches = new TreeMap<>();

  IfBranches(FileView view) {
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

  /** The same for two offsets in one branch. */
  int regionAt(int offset) {
    Map.Entry<Integer, Integer> last = branches.floorEntry(offset);
    return last == null ? UNCONDITIONAL : last.getValue();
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
