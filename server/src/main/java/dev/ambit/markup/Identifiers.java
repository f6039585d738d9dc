package dev.ambit.markup;

import com.google.common.base.Splitter;
import java.util.StringJoiner;

/** Makes C# names of the names of files and folders, as the Razor compiler does. */
final class Identifiers {
  private Identifiers() {}

  static boolean isStart(char c) {
    return c == '_' || Character.isLetter(c);
  }

  static boolean isPart(char c) {
    return c < 0x80
        ? c == '_' || Character.isLetterOrDigit(c)
        : Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }

  static boolean isName(String text) {
    boolean is = !text.isEmpty() && isStart(text.charAt(0));
    for (int i = 1; is && i < text.length(); i++) {
      is = isPart(text.charAt(i));
    }
    return is;
  }

  static boolean isDottedName(String text) {
    return Splitter.on('.').splitToStream(text).allMatch(Identifiers::isName);
  }

  /** It is written with {@code @}, since a folder may be named like a keyword. */
  static String of(String name) {
    StringBuilder out = new StringBuilder("@");
    if (name.isEmpty() || (isPart(name.charAt(0)) && !isStart(name.charAt(0)))) {
      out.append('_');
    }
    name.codePoints().forEach(c -> out.append(c <= 0xFFFF && isPart((char) c) ? (char) c : '_'));
    return out.toString();
  }

  /** Empty for an empty name. */
  static String dotted(String name) {
    StringJoiner out = new StringJoiner(".");
    Splitter.on('.').omitEmptyStrings().split(name).forEach(part -> out.add(of(part)));
    return out.toString();
  }
}
