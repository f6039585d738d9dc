package dev.ambit.fixes.edit;

import java.util.ArrayList;
import java.util.List;

/** Searches raw text for identifiers. */
public final class Words {
  private Words() {}

  public static boolean occursIn(String text, String word) {
    return next(text, word, 0) >= 0;
  }

  /** The offsets of the word, where it is not part of a longer one. */
  public static List<Integer> offsetsIn(String text, String word) {
    List<Integer> offsets = new ArrayList<>();
    for (int at = next(text, word, 0); at >= 0; at = next(text, word, at + 1)) {
      offsets.add(at);
    }
    return offsets;
  }

  /** The wanted name, or that name and a number, such that the text does not have it. */
  public static String unusedIn(String text, String wanted) {
    String name = wanted;
    for (int i = 2; occursIn(text, name); i++) {
      name = wanted + i;
    }
    return name;
  }

  /** Whether rewriting the text could lose a comment or a directive. */
  public static boolean hasTrivia(String text) {
    return text.contains("//") || text.contains("/*") || text.contains("#");
  }

  private static int next(String text, String word, int from) {
    int at = word.isEmpty() ? -1 : text.indexOf(word, from);
    while (at >= 0 && (isWordAt(text, at - 1) || isWordAt(text, at + word.length()))) {
      at = text.indexOf(word, at + 1);
    }
    return at;
  }

  private static boolean isWordAt(String text, int at) {
    return at >= 0
        && at < text.length()
        && (text.charAt(at) == '_' || Character.isLetterOrDigit(text.charAt(at)));
  }
}
