package dev.ambit.project.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** MSBuild's ways with text: no letter case, lists, {@code %3B} escapes and dotted versions. */
public final class Strings {
  private static final String SPECIAL = "%;*?$@'()";

  private Strings() {}

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static boolean startsWith(String text, String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  public static boolean endsWith(String text, String suffix) {
    return text.regionMatches(true, text.length() - suffix.length(), suffix, 0, suffix.length());
  }

  public static boolean startsWithAny(String text, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (startsWith(text, prefix)) {
        return true;
      }
    }
    return false;
  }

  /** The trimmed text before the first separator, or all of it. */
  public static String before(String text, char separator) {
    int found = text.indexOf(separator);
    return (found < 0 ? text : text.substring(0, found)).trim();
  }

  /** The trimmed parts that are not empty. */
  public static List<String> split(String text, String separators) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || separators.indexOf(text.charAt(i)) >= 0) {
        String part = text.substring(start, i).trim();
        if (!part.isEmpty()) {
          parts.add(part);
        }
        start = i + 1;
      }
    }
    return parts;
  }

  /** The entries of a list of symbols or codes. */
  public static List<String> words(String text) {
    return split(unescape(text), ";, \t\r\n");
  }

  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (SPECIAL.indexOf(c) >= 0) {
        out.append('%').append(Integer.toHexString(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  public static String unescape(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      boolean escape = text.charAt(i) == '%' && i + 2 < text.length();
      int high = escape ? Character.digit(text.charAt(i + 1), 16) : -1;
      int low = escape ? Character.digit(text.charAt(i + 2), 16) : -1;
      boolean valid = high >= 0 && low >= 0;
      out.append(valid ? (char) (high * 16 + low) : text.charAt(i));
      i += valid ? 3 : 1;
    }
    return out.toString();
  }

  /** The number that the text starts with, or -1. */
  public static int leadingNumber(String text) {
    int end = 0;
    while (end < text.length() && end < 7 && isDigit(text.charAt(end))) {
      end++;
    }
    return end == 0 ? -1 : Integer.parseInt(text.substring(0, end));
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isVersion(String text) {
    return leadingNumber(withoutV(text)) >= 0;
  }

  /** Part {@code index} of a version such as {@code v4.7.2-beta}; zero where it has none. */
  public static int versionPart(String version, int index) {
    List<String> parts = split(before(withoutV(version), '-'), ".");
    return index < parts.size() ? Math.max(0, leadingNumber(parts.get(index))) : 0;
  }

  public static int compareVersions(String left, String right) {
    for (int i = 0; i < 4; i++) {
      int order = Integer.compare(versionPart(left, i), versionPart(right, i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private static String withoutV(String version) {
    return startsWith(version, "v") ? version.substring(1) : version;
  }
}
