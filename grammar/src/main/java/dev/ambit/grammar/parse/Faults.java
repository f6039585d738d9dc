package dev.ambit.grammar.parse;

import dev.ambit.grammar.scan.IntList;
import dev.ambit.grammar.scan.Tokens;
import dev.ambit.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** The syntax errors of one parse, and the tokens that they touch. */
public final class Faults {
  /** Whether the braces were seen not to balance. */
  public boolean unbalanced;

  private final Tokens tokens;
  private final List<SyntaxError> errors = new ArrayList<>();
  private final BitSet touched = new BitSet(0);

  /** An error up to this token is only an echo of the last one. */
  private int quietThrough = -1;

  Faults(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Something is missing before a token. The one that it should follow takes the blame. */
  void expected(int at, String what) {
    int blamed = Math.max(0, at - 1);
    touched.set(blamed);
    if (at > quietThrough) {
      add(tokens.start(blamed), tokens.end(blamed), "Expected " + what);
      quietThrough = at;
    }
  }

  void unexpected(int from, int to) {
    touched.set(from, to);
    if (from > quietThrough) {
      add(tokens.start(from), tokens.end(from), "Unexpected text");
    }
    quietThrough = to;
  }

  public void misplaced(int from, int to, String message) {
    touched.set(from, to);
    add(tokens.start(from), tokens.end(from), message);
  }

  /** Distrusts a token whose error is reported elsewhere. */
  public void touch(int token) {
    touched.set(token);
  }

  /** Takes back the errors from a token on. */
  void forgetFrom(int token) {
    touched.clear(token, Math.max(token, touched.length()));
    while (!errors.isEmpty() && errors.getLast().start() >= tokens.start(token)) {
      errors.removeLast();
    }
    quietThrough = Math.min(quietThrough, token);
  }

  /** A copy of the numbers of the tokens that errors touch. */
  public BitSet touched() {
    return (BitSet) touched.clone();
  }

  public boolean touches(int from, int to) {
    int first = touched.nextSetBit(Math.max(0, from));
    return first >= 0 && first < to;
  }

  /** All errors, with those of the scanner. */
  public List<SyntaxError> finish() {
    IntList unclosed = tokens.unclosed;
    for (int i = 0; i < unclosed.size(); i += 2) {
      add(unclosed.get(i), unclosed.get(i + 1), "This literal or comment is not closed");
    }
    return inOrder(errors);
  }

  public static List<SyntaxError> inOrder(List<SyntaxError> errors) {
    if (errors.size() > 1) {
      errors.sort(Comparator.comparingInt(SyntaxError::start));
    }
    return errors.isEmpty() ? List.of() : List.copyOf(errors);
  }

  private void add(int start, int end, String message) {
    errors.add(new SyntaxError(tokens.chars.base + start, tokens.chars.base + end, message));
  }
}
