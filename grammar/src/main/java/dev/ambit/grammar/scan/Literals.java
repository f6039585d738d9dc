package dev.ambit.grammar.scan;

import dev.ambit.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The types of numbers and the values of strings. */
public final class Literals {
  private Literals() {}

  public static Expr.LiteralKind numberKind(String spelling) {
    if (spelling.length() == 1) {
      return Expr.LiteralKind.INT;
    }
    String text = spelling.toLowerCase(Locale.ROOT).replace("_", "");
    int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : 10;
    if (radix == 10 && text.endsWith("f")) {
      return Expr.LiteralKind.FLOAT;
    }
    if (radix == 10 && text.endsWith("m")) {
      return Expr.LiteralKind.DECIMAL;
    }
    if (radix == 10 && (text.endsWith("d") || text.contains(".") || text.contains("e"))) {
      return Expr.LiteralKind.DOUBLE;
    }
    long value = 0;
    for (int i = radix == 10 ? 0 : 2;
        i < text.length() && Character.digit(text.charAt(i), radix) >= 0;
        i++) {
      value = value * radix + Character.digit(text.charAt(i), radix);
    }
    boolean unsigned = text.contains("u");
    if (!text.contains("l") && value >>> 32 == 0) {
      return unsigned || value > Integer.MAX_VALUE ? Expr.LiteralKind.UINT : Expr.LiteralKind.INT;
    }
    return unsigned || value < 0 ? Expr.LiteralKind.ULONG : Expr.LiteralKind.LONG;
  }

  /** The value of a character, or of a regular, verbatim or raw string. */
  public static String decode(String spelling) {
    if (spelling.startsWith("@")) {
      return inside(spelling.substring(1), 1).replace("\"\"", "\"");
    }
    int quotes = 0;
    while (quotes < spelling.length() && spelling.charAt(quotes) == '"') {
      quotes++;
    }
    return quotes >= 3
        ? unindent(List.of(inside(spelling, quotes)), 0)
        : unescape(inside(spelling, 1));
  }

  /** The values of the stretches of text around the holes of a string that opens like this. */
  public static List<String> decodeAround(String opening, List<String> written) {
    String quotes = opening.substring(opening.indexOf('"'));
    List<String> values = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      String text = written.get(i);
      if (quotes.length() > 1) {
        values.add(unindent(written, i));
      } else {
        text = text.replace("{{", "{").replace("}}", "}");
        values.add(opening.contains("@") ? text.replace("\"\"", "\"") : unescape(text));
      }
    }
    return values;
  }

  /** The code point that some hexadecimal digits spell, or -1. */
  static int hex(char[] chars, int start, int digits) {
    long code = 0;
    for (int i = start; i < start + digits; i++) {
      int digit = i < chars.length ? Character.digit(chars[i], 16) : -1;
      if (digit < 0) {
        return -1;
      }
      code = code * 16 + digit;
    }
    return code <= Character.MAX_CODE_POINT ? (int) code : -1;
  }

  private static String inside(String spelling, int quotes) {
    return spelling.substring(quotes, Math.max(quotes, spelling.length() - quotes));
  }

  /** One stretch of a raw string, whose first and last lines only frame it, if it has several. */
  private static String unindent(List<String> stretches, int index) {
    String text = stretches.get(index);
    String tail = stretches.getLast();
    int first = stretches.getFirst().indexOf('\n');
    int last = tail.lastIndexOf('\n');
    if (first < 0 || last < 0) {
      return text;
    }
    int end = last > 0 && tail.charAt(last - 1) == '\r' ? last - 1 : last;
    int from = index == 0 ? first : 0;
    int to = index == stretches.size() - 1 ? end : text.length();
    if (to <= from) {
      return "";
    }
    return text.substring(from, to)
        .replace(tail.substring(last), "\n")
        .substring(index == 0 ? 1 : 0);
  }

  private static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    char[] chars = text.toCharArray();
    StringBuilder value = new StringBuilder();
    int i = 0;
    while (i < chars.length) {
      char c = chars[i++];
      if (c != '\\' || i == chars.length) {
        value.append(c);
        continue;
      }
      char escape = chars[i++];
      int digits = escape == 'U' ? 8 : escape == 'u' || escape == 'x' ? 4 : 0;
      while (digits > 0 && hex(chars, i, digits) < 0) {
        digits--;
      }
      int simple = "0abefnrtv".indexOf(escape);
      value.appendCodePoint(
          digits > 0
              ? hex(chars, i, digits)
              : simple < 0 ? escape : "\0\007\b\033\f\n\r\t\013".charAt(simple));
      i += digits;
    }
    return value.toString();
  }
}
