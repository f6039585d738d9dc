package dev.ambit.project;

import java.util.HashSet;
import java.util.Set;

/**
 * The best guess at some MSBuild text, with its escapes still in it.
 *
 * @param doubts none where the text is certain; else, reading it as a list, the entries that may or
 *     may not be in it, as far as they are known
 */
record Value(String text, Set<String> doubts) {
  static final Value EMPTY = of("");

  /** What a function that is not modelled returns: it could be anything. */
  static final Value UNKNOWN = new Value("", Set.of(Project.Gaps.ANY_SYMBOL));

  /** A property that nothing in sight sets, though something out of sight might. */
  static final Value PROBABLY_EMPTY = new Value("", Set.of(""));

  static Value of(String text) {
    return new Value(text, Set.of());
  }

  static Value of(boolean holds) {
    return of(holds ? "True" : "False");
  }

  boolean isSure() {
    return doubts.isEmpty();
  }

  /** The text as the compiler or the file system would get it. */
  String plain() {
    return Strings.unescape(text).trim();
  }

  /** The same text, no surer than a value that it was made from. */
  Value given(Value source) {
    if (doubts.containsAll(source.doubts)) {
      return this;
    }
    Set<String> both = new HashSet<>(doubts);
    both.addAll(source.doubts);
    return new Value(text, both);
  }

  /** This guess, where the truth may as well be the other value. */
  Value orElse(Value other) {
    if (text.equals(other.text)) {
      return given(other);
    }
    Set<String> differing = new HashSet<>(Strings.words(text));
    for (String word : new HashSet<>(Strings.words(other.text))) {
      if (!differing.remove(word)) {
        differing.add(word);
      }
    }
    differing.add("");
    return new Value(text, differing).given(this).given(other);
  }
}
