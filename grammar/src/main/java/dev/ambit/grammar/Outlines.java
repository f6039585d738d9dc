package dev.ambit.grammar;

import dev.ambit.syntax.Outline;

/** Compares outlines. */
final class Outlines {
  private Outlines() {}

  static boolean equal(Outline one, Outline other) {
    return one.equals(other);
  }
}
