package dev.ambit.audit;

import dev.ambit.grammar.CSharp;
import dev.ambit.syntax.TooDeepException;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/** Reads text that cannot be bound as a bag of words. */
final class TextWords {
  private TextWords() {}

  /** Gives each word with its offset. */
  static void forEach(String text, ObjIntConsumer<String> action) {
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length()
          || !(text.charAt(i) == '_' || Character.isLetterOrDigit(text.charAt(i)))) {
        if (i > start && !Character.isDigit(text.charAt(start))) {
          action.accept(text.substring(start, i), start);
        }
        start = i + 1;
      }
    }
  }

  /** C# with spaces in place of its comments and directives. Strings stay: they may hold names. */
  static String withoutComments(String code) {
    IntUnaryOperator opaque = CSharp.opaque(code);
    char[] kept = code.toCharArray();
    try {
      for (int at = 0; at < kept.length; ) {
        int end = opaque.applyAsInt(at);
        if (kept[at] == '/' || kept[at] == '#') {
          Arrays.fill(kept, at, end, ' ');
        }
        at = Math.max(end, at + 1);
      }
    } catch (TooDeepException _) {
      return code;
    }
    return new String(kept);
  }
}
