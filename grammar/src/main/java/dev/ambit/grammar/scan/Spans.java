package dev.ambit.grammar.scan;

import dev.ambit.syntax.TooDeepException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ends of comments, directives and literals, for the scanner and the skipper alike. What
 * is never closed ends with its first line, so that it does not swallow the code below.
 */
public final class Spans {
  private static final int UNCLOSED = -1;

  /** Where the last unclosed comment or literal started, or -1. */
  public int unclosed = -1;

  public boolean sawDirective;

  public final Caution caution;

  private final Chars chars;
  private final char[] c;
  final DirectiveSkipper directives;

  /** No comment that starts after this is closed. */
  private int lastCommentEnd = Integer.MAX_VALUE;

  public Spans(Chars chars, DirectiveSkipper directives, Caution caution) {
    this.chars = chars;
    this.c = chars.array;
    this.directives = directives;
    this.caution = caution;
  }

  /** The end of the comment or directive at a position, or that position if there is none. */
  int trivia(int at) {
    if (c[at] == '#' && chars.startsLine(at)) {
      sawDirective = true;
      int resume = directives.resume(chars.base + at, chars.base + chars.lineEnd(at));
      return Math.min(resume - chars.base, chars.length);
    }
    return comment(at);
  }

  private int comment(int at) {
    if (c[at] != '/' || (c[at + 1] != '/' && c[at + 1] != '*')) {
      return at;
    }
    if (c[at + 1] == '/') {
      return chars.lineEnd(at);
    }
    for (int i = at + 2; i < chars.length && i < lastCommentEnd; i++) {
      if (c[i] == '*' && c[i + 1] == '/') {
        return i + 2;
      }
    }
    lastCommentEnd = Math.min(lastCommentEnd, at + 2);
    return cut(at);
  }

  int character(int at) {
    for (int i = at + 1; i < chars.length && !Chars.isNewline(c[i]); i++) {
      if (c[i] == '\'') {
        return i + 1;
      }
      if (c[i] == '\\' && !Chars.isNewline(c[i + 1])) {
        i++;
      }
    }
    return cut(at);
  }

  boolean startsString(int at) {
    int i = c[at] == '@' ? at + 1 : at;
    while (c[i] == '$') {
      i++;
    }
    return c[i] == '"' || (c[i] == '@' && c[at] == '$' && c[i + 1] == '"');
  }

  /** The end of a string of any form. The bounds of each hole's code are added to the list. */
  int string(int at, @Nullable IntList holes) {
    int end = string(at, holes, 0);
    if (end == UNCLOSED || (caution != Caution.NONE && closedByAccident(at, end))) {
      return cut(at);
    }
    return (c[end] == 'u' || c[end] == 'U') && c[end + 1] == '8' ? end + 2 : end;
  }

  private int string(int at, @Nullable IntList holes, int depth) {
    if (depth > Limits.INTERPOLATION) {
      throw new TooDeepException();
    }
    int i = at;
    int dollars = 0;
    for (; c[i] != '"'; i++) {
      dollars += c[i] == '$' ? 1 : 0;
    }
    boolean verbatim = i - at > dollars;
    if (!verbatim && c[i + 1] == '"' && c[i + 2] == '"') {
      return raw(i, dollars, holes, depth);
    }
    for (i++; i != UNCLOSED && i < chars.length; ) {
      char ch = c[i++];
      if (ch == '"') {
        if (!verbatim || c[i] != '"') {
          return i;
        }
        i++;
      } else if (ch == '{' && dollars > 0) {
        i = c[i] == '{' ? i + 1 : hole(i, holes, depth);
      } else if (ch == '\\' && !verbatim && !Chars.isNewline(c[i])) {
        i++;
      } else if (!verbatim && Chars.isNewline(ch)) {
        break;
      }
    }
    return UNCLOSED;
  }

  private int raw(int at, int dollars, @Nullable IntList holes, int depth) {
    int quotes = run(at);
    int i = at + quotes;
    boolean multiline = Chars.isNewline(c[chars.skipBlanks(i)]);
    while (i != UNCLOSED && i < chars.length && (multiline || !Chars.isNewline(c[i]))) {
      int count = c[i] == '"' || c[i] == '{' ? run(i) : 1;
      if (c[i] == '"' && count >= quotes) {
        return multiline && !chars.startsLine(i) ? UNCLOSED : i + count;
      }
      i =
          c[i] == '{' && dollars > 0 && count >= dollars
              ? hole(i + count, holes, depth)
              : i + count;
    }
    return UNCLOSED;
  }

  private int hole(int start, @Nullable IntList holes, int depth) {
    int end = holeCode(start, depth);
    int code = end;
    if (c[end] == ':') {
      while (end < chars.length && c[end] != '}' && (c[end] != '"' || c[end + 1] == '"')) {
        end += c[end + 1] == '"' && (c[end] == '"' || c[end] == '\\') ? 2 : 1;
      }
    }
    if (holes != null) {
      holes.add(start);
      holes.add(code);
      holes.add(c[end] == '}' ? end + 1 : code);
    }
    return c[end] == '}' ? end + 1 : UNCLOSED;
  }

  /** Stops at the hole's brace or format, or at the first thing that cannot be in a hole. */
  private int holeCode(int start, int depth) {
    int braces = 0;
    int brackets = 0;
    int i = start;
    while (i < chars.length) {
      int next = i + 1;
      switch (c[i]) {
        case '(', '[' -> brackets++;
        case ')', ']' -> brackets--;
        case '{' -> braces++;
        case '}' -> next = braces-- == 0 ? UNCLOSED : next;
        case ';' -> next = braces == 0 ? UNCLOSED : next;
        case ':' ->
            next = c[next] == ':' ? next + 1 : braces == 0 && brackets <= 0 ? UNCLOSED : next;
        case '\'' -> next = character(i);
        case '/' -> next = Math.max(next, comment(i));
        case '"', '$', '@' -> next = startsString(i) ? string(i, null, depth + 1) : i + run(i);
        default -> {}
      }
      if (next == UNCLOSED) {
        break;
      }
      i = next;
    }
    return i;
  }

  /** Whether a string of several lines seems to end at the quote that opens another. */
  private boolean closedByAccident(int start, int end) {
    int i = start;
    while (i < end && !Chars.isNewline(c[i])) {
      i++;
    }
    if (i == end) {
      return false;
    }
    if (spansMember(start, end)) {
      return true;
    }
    int lineEnd = chars.lineEnd(end);
    int quotes = 0;
    for (i = end; i < lineEnd; i++) {
      quotes += c[i] == '"' ? 1 : 0;
    }
    int next = chars.skipBlanks(end);
    boolean plausible =
        next == lineEnd || ";,)]}.+:?=!/".indexOf(c[next]) >= 0 || chars.isWord(next, "u8");
    return !plausible || (quotes == 1 && c[lineEnd - 1] != '"');
  }

  private boolean spansMember(int start, int end) {
    int indent = chars.indent(start);
    for (int i = chars.lineEnd(start); i < end; i = chars.lineEnd(i)) {
      int line = i + 1;
      i = chars.skipBlanks(line);
      if (i > line && chars.isAccessibility(i) && chars.indent(i) < indent) {
        return true;
      }
    }
    return false;
  }

  /** How many times the character at a position repeats. */
  int run(int at) {
    int i = at + 1;
    while (c[i] == c[at]) {
      i++;
    }
    return i - at;
  }

  private int cut(int start) {
    unclosed = start;
    return chars.lineEnd(start);
  }

  /** The end of the comment, directive or literal that starts here, or else this very position. */
  public int opaque(int at) {
    return switch (c[at]) {
      case '/', '#' -> Math.max(at, trivia(at));
      case '\'' -> character(at);
      case '"', '$', '@' -> startsString(at) ? string(at, null) : at;
      default -> at;
    };
  }
}
