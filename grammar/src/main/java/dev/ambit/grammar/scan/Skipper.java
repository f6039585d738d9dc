package dev.ambit.grammar.scan;

/** Finds where a body ends from its characters alone, making no tokens. */
public final class Skipper {
  public static final int NOT_FOUND = -1;

  /** Where an expression may stop besides at a semicolon. */
  public enum Commas {
    IGNORED,
    BETWEEN_FIELDS,
    BETWEEN_ENUM_MEMBERS
  }

  /**
   * How far an expression reaches.
   *
   * @param end after the last token
   * @param doubt where it ends instead if it does not parse, as the next line looks like a member
   */
  public record Extent(int end, int doubt) {}

  /** How many times over a broken text is searched in vain, before indentation alone decides. */
  private static final int PATIENCE = 50;

  private final Chars chars;
  private final char[] c;
  private final Spans spans;
  private long wasted;

  public Skipper(Chars chars, Spans spans) {
    this.chars = chars;
    this.c = chars.array;
    this.spans = spans;
  }

  /** The position after the brace that matches this one, unless a member or the end comes first. */
  public int block(int open) {
    if (isExhausted()) {
      return NOT_FOUND;
    }
    char[] c = this.c;
    int length = chars.length;
    int depth = 0;
    int i = open;
    while (i < length) {
      char ch = c[i++];
      if (ch > '@') {
        if (ch == '{') {
          depth++;
        } else if (ch == '}' && --depth == 0) {
          return i;
        }
      } else if (ch == '\n') {
        while (c[i] == '\t' || c[i] == ' ') {
          i++;
        }
        // Further right than the brace's line, it is on a local function by mistake. A block that
        // is
        // read by itself has no such line.
        if (chars.isAccessibility(i) && (open == 0 || chars.indent(i) <= chars.indent(open))) {
          break;
        }
      } else if (ch > '!' && (ch <= '\'' || ch == '/' || ch == '@')) {
        i = step(i - 1);
      }
    }
    waste(i - open);
    return NOT_FOUND;
  }

  /** Notes that some characters were searched to no purpose. */
  public void waste(int length) {
    wasted += length;
  }

  private boolean isExhausted() {
    return wasted > (long) PATIENCE * chars.length;
  }

  /** The first line after a position that is indented no deeper than this, or that is a member. */
  public int outdentedLine(int from, int indent) {
    int i = from;
    while (i < chars.length) {
      int next = spans.trivia(i);
      if (next == i
          && !isSpace(c[i])
          && chars.startsLine(i)
          && (chars.isAccessibility(i) || (c[i] != '{' && chars.indent(i) <= indent))) {
        return i;
      }
      i = next > i ? next : step(i);
    }
    return chars.length;
  }

  /** The end of the last token between two positions. */
  public int lastTokenEnd(int from, int to) {
    int end = from;
    int i = from;
    while (i < to) {
      int next = spans.trivia(i);
      if (next == i) {
        next = step(i);
        end = isSpace(c[i]) ? end : next;
      }
      i = next;
    }
    return end;
  }

  /** The expression that starts here, in the declaration that starts at {@code owner}. */
  public Extent expression(int start, int owner, Commas commas) {
    int braces = 0;
    int brackets = 0;
    int end = start;
    int doubt = NOT_FOUND;
    int indent = NOT_FOUND;
    boolean angles = false;
    boolean newLine = false;
    int i = start;
    while (i < chars.length) {
      char ch = c[i];
      int next = ch == '/' || ch == '#' ? spans.trivia(i) : isSpace(ch) ? i + 1 : i;
      if (next > i) {
        newLine |= ch == '\n' || ch == '\r';
        i = next;
        continue;
      }
      if (newLine) {
        newLine = false;
        indent = indent == NOT_FOUND ? chars.indent(owner) : indent;
        if (chars.isAccessibility(i)) {
          break;
        }
        if (doubt == NOT_FOUND && looksLikeMember(i, indent)) {
          doubt = end;
          if (isExhausted()) {
            break;
          }
        }
      }
      if (braces == 0
          && (ch == ';'
              || ch == '}'
              || (ch == ',' && brackets <= 0 && separates(i, commas, angles)))) {
        break;
      }
      switch (ch) {
        case '{' -> braces++;
        case '}' -> braces--;
        case '(', '[' -> brackets++;
        case ')', ']' -> brackets--;
        case '<' -> angles |= c[i + 1] != '<' && c[i - 1] != '<';
        default -> {}
      }
      i = ch >= 'A' && Chars.isWordPart(ch) ? chars.wordEnd(i) : step(i);
      end = i;
    }
    return new Extent(end, doubt);
  }

  private boolean looksLikeMember(int at, int indent) {
    if (c[at] == '}') {
      return chars.indent(at) < indent;
    }
    return (Chars.isWordPart(c[at]) || c[at] == '[' || c[at] == '(' || c[at] == '~')
        && chars.indent(at) <= indent;
  }

  /** Whether a comma comes before another declarator, and is not in type arguments or a query. */
  private boolean separates(int comma, Commas commas, boolean afterAngle) {
    if (commas == Commas.IGNORED || (commas == Commas.BETWEEN_ENUM_MEMBERS && !afterAngle)) {
      return commas != Commas.IGNORED;
    }
    int i = comma;
    while (c[i] == ',') {
      i = nextToken(i + 1);
      while (Chars.isWordPart(c[i]) || c[i] == '@' || c[i] == '\\') {
        i++;
      }
      i = nextToken(i);
    }
    return c[i] == ';' || c[i] == '}' || c[i] == '=';
  }

  private int nextToken(int from) {
    int i = from;
    while (true) {
      int next = isSpace(c[i]) ? i + 1 : spans.trivia(i);
      if (next == i) {
        return i;
      }
      i = next;
    }
  }

  /** Passes one character, or the whole of the comment, directive or literal that it starts. */
  private int step(int at) {
    return switch (c[at]) {
      case '/', '#' -> Math.max(at + 1, spans.trivia(at));
      case '\'' -> spans.character(at);
      case '"', '$', '@' -> spans.startsString(at) ? spans.string(at, null) : at + spans.run(at);
      default -> at + 1;
    };
  }

  private static boolean isSpace(char ch) {
    return ch == ' ' || ((ch < ' ' || ch > '~') && (Chars.isBlank(ch) || Chars.isNewline(ch)));
  }
}
