package dev.ambit.markup;

import dev.ambit.text.Span;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A Razor directive of one line, such as {@code @inject Clock Clock}.
 *
 * @param at the offset of its {@code @}
 * @param span that of its argument
 */
record RazorDirective(Kind kind, int at, Span span, String argument) {
  /** The keyword, which is the name in lower camel case. */
  enum Kind {
    USING,
    NAMESPACE,
    INHERITS,
    IMPLEMENTS,
    INJECT,
    PAGE,
    TYPEPARAM,
    LAYOUT,
    RENDERMODE,
    PRESERVEWHITESPACE,
    MODEL,
    ADD_TAG_HELPER,
    REMOVE_TAG_HELPER,
    TAG_HELPER_PREFIX;

    static @Nullable Kind of(String word, boolean component) {
      return switch (word) {
        case "using", "namespace", "inherits", "implements", "inject", "page" -> named(word);
        case "typeparam", "layout", "rendermode", "preservewhitespace" ->
            component ? named(word) : null;
        case "model" -> component ? null : MODEL;
        case "addTagHelper" -> component ? null : ADD_TAG_HELPER;
        case "removeTagHelper" -> component ? null : REMOVE_TAG_HELPER;
        case "tagHelperPrefix" -> component ? null : TAG_HELPER_PREFIX;
        default -> null;
      };
    }

    private static Kind named(String word) {
      return valueOf(word.toUpperCase(Locale.ROOT));
    }
  }

  /** Reads the argument, up to the end of the line, a comment or a semicolon. */
  static RazorDirective read(Kind kind, int at, MarkupCursor in) {
    while (in.peek() == ' ' || in.peek() == '\t') {
      in.at++;
    }
    int start = in.at;
    int end = start;
    boolean quoted = false;
    for (; in.more() && in.peek() != '\n' && in.peek() != '\r'; in.at++) {
      quoted ^= in.peek() == '"';
      boolean transition = in.peek() == '@' && in.at > start && in.charAt(in.at - 1) != '.';
      if (!quoted && (transition || in.peek() == ';' || in.sees("//") || in.sees("/*"))) {
        break;
      }
      end = Character.isWhitespace(in.peek()) ? end : in.at + 1;
    }
    return new RazorDirective(kind, at, new Span(start, end), in.text.substring(start, end));
  }

  /** The name that an {@code @inject} declares. */
  String lastWord() {
    int start = argument.length();
    while (start > 0 && Identifiers.isPart(argument.charAt(start - 1))) {
      start--;
    }
    return argument.substring(start);
  }
}
