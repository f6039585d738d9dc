package dev.ambit.audit;

import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;

/** Where a file's {@code #if}, {@code #elif}, {@code #else} and {@code #endif} lines stand. */
final class Directives {
  static final int UNCONDITIONAL = -1;

  private final SourceText text;

  /**
   * From the offset of each such line, the branch that follows it, named by its own first offset.
   */
  private final TreeMap<Integer, Integer> branches = new TreeMap<>();

  Directives(SourceText text) {
    this.text = text;
    Deque<Integer> open = new ArrayDeque<>();
    String content = text.content();
    for (int at = content.indexOf('#'); at >= 0; at = content.indexOf('#', at + 1)) {
      int before = at;
      while (before > 0
          && (content.charAt(before - 1) == ' ' || content.charAt(before - 1) == '\t')) {
        before--;
      }
      String word =
          before == 0 || content.charAt(before - 1) == '\n' || content.charAt(before - 1) == '\r'
              ? wordOf(text.line(text.position(at).line()))
              : "";
      if (word.startsWith("el") || word.startsWith("endif")) {
        open.poll();
      }
      if (word.startsWith("el") || word.startsWith("if")) {
        open.push(at);
      }
      if (word.startsWith("el") || word.startsWith("if") || word.startsWith("endif")) {
        branches.put(at, open.isEmpty() ? UNCONDITIONAL : open.element());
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
      if (code.startsWith("#")) {
        crossed |= wordOf(code).startsWith("endif") || wordOf(code).startsWith("el");
      } else if (!code.isEmpty()) {
        return crossed && "{};".indexOf(code.charAt(code.length() - 1)) < 0;
      }
    }
    return false;
  }

  private static String wordOf(String directive) {
    return directive.substring(directive.indexOf('#') + 1).strip();
  }
}
