package dev.ambit.fixes.api;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line of an API file, as far as it is known. The draft holds the control characters below, which
 * no real line has, since the compiler escapes them in a constant.
 */
record ApiLine(String draft) {
  /** The namespace of a type that is not resolved. */
  static final String SOME_NAMESPACE = "\0";

  /** Text that is not known. */
  static final String SOMETHING = "\1";

  static final String NOT_NULL = "\2";
  static final String NULLABLE = "\3";

  /** A reference type that stands where annotations are off. It puts a tilde before the line. */
  static final String OBLIVIOUS = "\4";

  /** It is not known which of those three belongs here, if any. */
  static final String SOME_MARK = "\5";

  private static final CharMatcher GAPS = CharMatcher.anyOf(SOME_NAMESPACE + SOMETHING);
  private static final CharMatcher MARKS =
      CharMatcher.anyOf(NOT_NULL + NULLABLE + OBLIVIOUS + SOME_MARK);
  private static final CharMatcher WRITTEN_MARKS = CharMatcher.anyOf("!?");
  private static final Pattern PREFIX = Pattern.compile("^~?(\\[[^\\]]*\\])?");

  /** The line for a file with or without {@code #nullable enable}; null if it is not certain. */
  @Nullable String text(boolean annotated) {
    if (GAPS.matchesAnyOf(draft) || (annotated && draft.contains(SOME_MARK))) {
      return null;
    }
    return annotated ? (isOblivious() ? "~" : "") + withMarks() : MARKS.removeFrom(draft);
  }

  boolean isOblivious() {
    return draft.contains(OBLIVIOUS);
  }

  boolean isAnnotated() {
    return draft.contains(NOT_NULL) || draft.contains(NULLABLE);
  }

  /** A line less its tilde and its experiment, which do not tell declarations apart. */
  static String stem(String line) {
    return PREFIX.matcher(line).replaceFirst("");
  }

  /** The stems that it may have in a file; empty if {@link #pattern} must be tried instead. */
  List<String> stems() {
    return text(true) == null
        ? List.of()
        : List.of(stem(withMarks()), stem(MARKS.removeFrom(draft)));
  }

  /** Tells the stems that agree with all that is known. */
  Predicate<String> pattern() {
    String known = Pattern.quote(WRITTEN_MARKS.removeFrom(stem(MARKS.removeFrom(draft))));
    Pattern pattern =
        Pattern.compile(
            known.replace(SOME_NAMESPACE, "\\E(?:[\\w.]+\\.)?\\Q").replace(SOMETHING, "\\E.*\\Q"));
    return stem -> pattern.matcher(WRITTEN_MARKS.removeFrom(stem)).matches();
  }

  /** What a part of a draft says about the tilde, without its text. */
  static String tildeOf(String part) {
    return CharMatcher.anyOf(OBLIVIOUS + SOME_MARK).retainFrom(part);
  }

  private String withMarks() {
    return draft.replace(NOT_NULL, "!").replace(NULLABLE, "?").replace(OBLIVIOUS, "");
  }
}
