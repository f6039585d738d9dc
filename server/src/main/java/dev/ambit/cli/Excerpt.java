package dev.ambit.cli;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.workspace.Location;

/**
 * A source line as a terminal shows it, and the cells under it that a location covers.
 *
 * @param indent the cells before the carets
 */
record Excerpt(String line, int indent, int width) {
  private static final int TAB = 4;

  /** The characters kept on each side of the carets, and under them, where a line is very long. */
  private static final int CONTEXT = 100;

  /** Pairs of first and last code points that take two cells: East Asian scripts, and emoji. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x231A, 0x231B, 0x23E9, 0x23EC, 0x2614, 0x2615, 0x26A1, 0x26A1, 0x2705, 0x2705,
    0x2728, 0x2728, 0x274C, 0x274C, 0x2753, 0x2757, 0x2B50, 0x2B50, 0x2E80, 0x303E, 0x3041, 0xA4CF,
    0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF00, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300,
    0x1F64F, 0x1F680, 0x1F6FF, 0x1F7E0, 0x1F7F0, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
  };

  static Excerpt of(SourceText text, Location location) {
    String content = text.content();
    Span line = text.lineSpan(location.start().line());
    int start = Math.min(location.span().start(), line.end());
    int end =
        boundary(content, Math.min(Math.min(location.span().end(), line.end()), start + CONTEXT));
    int from = boundary(content, Math.max(line.start(), start - CONTEXT));
    int to = boundary(content, Math.min(line.end(), end + CONTEXT));
    StringBuilder shown = new StringBuilder(from > line.start() ? "..." : "");
    int indent = append(shown, shown.length(), content.substring(from, Math.max(from, start)));
    int after = append(shown, indent, content.substring(start, Math.max(start, end)));
    append(shown, after, content.substring(end, to));
    shown.append(to < line.end() ? "..." : "");
    return new Excerpt(
        Terminal.printable(shown.toString().stripTrailing()), indent, Math.max(1, after - indent));
  }

  /** Never between the halves of a surrogate pair. */
  private static int boundary(String text, int offset) {
    return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
        ? offset - 1
        : offset;
  }

  /** Returns the cell after the text. */
  @CanIgnoreReturnValue
  private static int append(StringBuilder shown, int firstCell, String text) {
    int cell = firstCell;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      int cells = c == '\t' ? TAB - cell % TAB : cellsOf(c);
      shown.append(c == '\t' ? " ".repeat(cells) : Character.toString(c));
      cell += cells;
    }
    return cell;
  }

  private static int cellsOf(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || (c >= 0x200B && c <= 0x200F)
        || c == 0xFEFF) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && c >= WIDE[i]; i += 2) {
      if (c <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
