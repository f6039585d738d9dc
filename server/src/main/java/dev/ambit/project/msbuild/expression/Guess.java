package dev.ambit.project.msbuild.expression;

import dev.ambit.project.Project;
import dev.ambit.project.files.Strings;
import java.util.HashSet;
import java.util.Set;

/**
 * The best guess at some MSBuild text, with its escapes still in it.
 *
 * @param doubts none where the text is certain; else, reading it as a list, the entries that may or
 *     may not be in it, as far as they are known
 */
public record Guess(String text, Set<String> doubts) {
  public static final Guess EMPTY = of("");

  /** What a function that is not modelled returns: it could be anything. */
  public static final Guess UNKNOWN = new Guess("", Set.of(Project.Gaps.ANY_SYMBOL));

  /** A property that nothing in sight sets, though something out of sight might. */
  public static final Guess PROBABLY_EMPTY = new Guess("", Set.of(""));

  public static Guess of(String text) {
    return new Guess(text, Set.of());
  }

  public static Guess of(boolean holds) {
    return of(holds ? "True" : "False");
  }

  public boolean isSure() {
    return doubts.isEmpty();
  }

  /** The text as the compiler or the file system would get it. */
  public String plain() {
    return Strings.unescape(text).trim();
  }

  /** The same text, no surer than a value that it was made from. */
  public Guess given(Guess source) {
    if (doubts.containsAll(source.doubts)) {
      return this;
    }
    Set<String> both = new HashSet<>(doubts);
    both.addAll(source.doubts);
    return new Guess(text, both);
  }

  /** This guess, where the truth may as well be the other value. */
  public Guess orElse(Guess other) {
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
    return new Guess(text, differing).given(this).given(other);
  }
}
