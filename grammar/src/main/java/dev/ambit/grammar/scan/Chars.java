package dev.ambit.grammar.scan;

/** A stretch of a file's characters, with its lines and indentation. Positions start at 0. */
public final class Chars {
  /** Zeros after the end, so that looking a few characters ahead needs no test. */
  private static final int PADDING = 4;

  private static final int TAB_WIDTH = 4;
  private static final int LONG_LINE = 1_000;

  public final char[] array;
  public final int length;

  /** The offset in the file of position 0. */
  public final int base;

  /**
   * A stretch known to lie on one line, so that a file of one line is not walked for each token.
   */
  private int longLineStart;

  private int longLineEnd;

  public Chars(String text, int start, int end) {
    base = start;
    length = end - start;
    array = new char[length + PADDING];
    text.getChars(start, end, array, 0);
  }

  public Chars(Chars whole, int start, int end) {
    base = whole.base + start;
    length = end - start;
    array = new char[length + PADDING];
    System.arraycopy(whole.array, start, array, 0, length);
  }

  public static boolean isNewline(char c) {
    return c <= '\r'
        ? c == '\n' || c == '\r'
        : c >= 0x85 && (c == 0x85 || c == 0x2028 || c == 0x2029);
  }

  public static boolean isBlank(char c) {
    if (c < 0x80) {
      return c == ' ' || c == '\t' || c == 0x0B || c == '\f' || c == 0x1A;
    }
    return c == 0xFEFF || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isWordPart(char c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c);
    }
    return c > 0x9F
        && c != 0xFEFF
        && (Character.isUnicodeIdentifierPart(c) || Character.isSurrogate(c));
  }

  public String text(int start, int end) {
    return new String(array, start, end - start);
  }

  int wordEnd(int at) {
    int i = at;
    while (isWordPart(array[i])) {
      i++;
    }
    return i;
  }

  boolean isWord(int at, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (array[at + i] != word.charAt(i)) {
        return false;
      }
    }
    return !isWordPart(array[at + word.length()]);
  }

  boolean isAccessibility(int at) {
    if (array[at] == 'p') {
      return isWord(at, "public") || isWord(at, "private") || isWord(at, "protected");
    }
    return array[at] == 'i' && array[at + 1] == 'n' && isWord(at, "internal");
  }

  int skipBlanks(int at) {
    int i = at;
    while (isBlank(array[i])) {
      i++;
    }
    return i;
  }

  public int lineEnd(int at) {
    char[] c = array;
    int i = at;
    while (i < length && ((c[i] > '\r' && c[i] < 0x85) || !isNewline(c[i]))) {
      i++;
    }
    return i;
  }

  boolean startsLine(int at) {
    int i = at;
    while (i > 0 && isBlank(array[i - 1])) {
      i--;
    }
    return i == 0 || isNewline(array[i - 1]);
  }

  private int lineStart(int at) {
    int i = at;
    while (i > 0 && !isNewline(array[i - 1])) {
      i = i > longLineStart && i <= longLineEnd ? longLineStart : i - 1;
    }
    if (at - i > LONG_LINE) {
      longLineStart = i;
      longLineEnd = at;
    }
    return i;
  }

  /** The indentation of the line that holds a position. */
  public int indent(int at) {
    int i = lineStart(at);
    int width = 0;
    for (; isBlank(array[i]); i++) {
      width += array[i] == '\t' ? TAB_WIDTH - width % TAB_WIDTH : array[i] == 0xFEFF ? 0 : 1;
    }
    return width;
  }
}
