package dev.ambit.metadata;

/**
 * Writes out what a description leaves unsaid: a declaration is {@code public} unless it says
 * otherwise, and the members of a static class are static.
 */
final class Shorthand {
  private Shorthand() {}

  /** Appends one type's declaration as plain C#. */
  static void expand(String text, StringBuilder out) {
    boolean staticClass = text.startsWith("static ");
    boolean starting = true;
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (starting && c > ' ' && c != '}') {
        starting = false;
        start = i;
        boolean stated = text.startsWith("protected ", i) || text.startsWith("internal ", i);
        out.append(stated ? "" : "public ");
        out.append(
            staticClass && depth == 1 && !text.startsWith("const ", i) && !declaresType(text, i)
                ? "static "
                : "");
      }
      if (c == '{' && !hasMembers(text, start)) {
        int end = text.indexOf('}', i);
        out.append(text, i, end + 1);
        i = end;
        starting = true;
        continue;
      }
      out.append(c);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      starting |= c == ';' || c == '{' || c == '}';
    }
  }

  private static boolean declaresType(String text, int start) {
    return hasMembers(text, start)
        || text.startsWith("enum ", start)
        || text.startsWith("delegate ", start);
  }

  /** Whether the lower-case words that open a declaration make it a class, struct or interface. */
  private static boolean hasMembers(String text, int start) {
    for (int at = start; Character.isLowerCase(text.charAt(at)); at++) {
      if (text.startsWith("class ", at)
          || text.startsWith("struct ", at)
          || text.startsWith("interface ", at)) {
        return true;
      }
      while (Character.isLowerCase(text.charAt(at))) {
        at++;
      }
      if (text.charAt(at) != ' ') {
        return false;
      }
    }
    return false;
  }
}
