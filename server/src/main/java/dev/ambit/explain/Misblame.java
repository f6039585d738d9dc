package dev.ambit.explain;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Use;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import org.jspecify.annotations.Nullable;

/** Finds the use that is the real cause of what the compiler will say about some arguments. */
public final class Misblame {
  private Misblame() {}

  /** The innermost one whose name or arguments are at an offset. */
  public static @Nullable Use at(FileView view, Bound bound, int offset) {
    Use found = null;
    for (Use use : bound.uses()) {
      if (use.status() == Use.Status.MISBLAMED
          && extent(view, use).touches(offset)
          && (found == null || extent(view, use).length() < extent(view, found).length())) {
        found = use;
      }
    }
    return found;
  }

  /**
   * From a use's name to the end of the argument list after it. A bracket in a literal only shifts
   * that end.
   */
  static Span extent(FileView view, Use use) {
    String text = view.text().content();
    Span name = view.span(use.name());
    int end = Math.max(name.end(), view.span(use.syntax()).end());
    int depth = 0;
    while (end < text.length() && (depth > 0 || text.charAt(end) == '(')) {
      char c = text.charAt(end++);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return new Span(name.start(), end);
  }
}
