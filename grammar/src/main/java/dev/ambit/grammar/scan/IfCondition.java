package dev.ambit.grammar.scan;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Set;

/** The expression of one {@code #if} or {@code #elif}. */
final class IfCondition {
  enum Outcome {
    HOLDS,
    FAILS,
    MALFORMED
  }

  private final Chars chars;
  private final Set<String> defined;
  private final Set<String> tested;
  private int at;
  private boolean malformed;

  IfCondition(Chars chars, int start, Set<String> defined, Set<String> tested) {
    this.chars = chars;
    this.at = start;
    this.defined = defined;
    this.tested = tested;
  }

  /** Also adds each symbol that it names to the tested ones. */
  @CanIgnoreReturnValue
  Outcome evaluate() {
    boolean value = or(0);
    if (malformed || !(accept('/', '/') || at == chars.lineEnd(at))) {
      return Outcome.MALFORMED;
    }
    return value ? Outcome.HOLDS : Outcome.FAILS;
  }

  private boolean or(int depth) {
    boolean value = and(depth);
    while (accept('|', '|')) {
      value |= and(depth);
    }
    return value;
  }

  private boolean and(int depth) {
    boolean value = equality(depth);
    while (accept('&', '&')) {
      value &= equality(depth);
    }
    return value;
  }

  private boolean equality(int depth) {
    boolean value = operand(depth);
    while (true) {
      if (accept('=', '=')) {
        value = value == operand(depth);
      } else if (accept('!', '=')) {
        value = value != operand(depth);
      } else {
        return value;
      }
    }
  }

  private boolean operand(int depth) {
    Limits.checkNesting(depth);
    if (accept('!')) {
      return !operand(depth + 1);
    }
    if (accept('(')) {
      boolean value = or(depth + 1);
      malformed |= !accept(')');
      return value;
    }
    String word = chars.text(at, chars.wordEnd(at));
    at += word.length();
    malformed |= word.isEmpty();
    if (word.isEmpty() || word.equals("true") || word.equals("false")) {
      return word.equals("true");
    }
    tested.add(word.intern());
    return defined.contains(word);
  }

  private boolean accept(char c) {
    at = chars.skipBlanks(at);
    boolean found = chars.array[at] == c;
    at += found ? 1 : 0;
    return found;
  }

  private boolean accept(char first, char second) {
    at = chars.skipBlanks(at);
    boolean found = chars.array[at] == first && chars.array[at + 1] == second;
    at += found ? 2 : 0;
    return found;
  }
}
