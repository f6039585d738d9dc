package dev.ambit.grammar.scan;

import dev.ambit.syntax.TooDeepException;

/** How deep the parser goes, so that it and every walk of its trees fit in a large stack. */
public final class Limits {
  /** Grammar rules within one another. An {@code else if} takes two, a parenthesis four. */
  static final int NESTING = 40_000;

  /** Operators, or calls and member accesses, in one unbroken chain. */
  static final int CHAIN = 100_000;

  /** Interpolated strings within one another. */
  static final int INTERPOLATION = 200;

  private Limits() {}

  public static void checkChain(int length) {
    if (length > CHAIN) {
      throw new TooDeepException();
    }
  }

  public static void checkNesting(int depth) {
    if (depth > NESTING) {
      throw new TooDeepException();
    }
  }
}
