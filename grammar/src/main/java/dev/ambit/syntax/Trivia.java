package dev.ambit.syntax;

/** Steps over white space and comments in raw text. */
public final class Trivia {
  private Trivia() {}

  /** The first offset from {@code from} on that is neither space nor comment. */
  public static int skip(String text, int from) {
    int at = from;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 2;
      } else if (text.startsWith("//", at)) {
        at = endOfLine(text, at);
      } else {
        break;
      }
    }
    return at;
  }

  /** The offset of the next line ending, or the end of the text. */
  public static int endOfLine(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }
}
