package dev.ambit.symbols;

/**
 * An answer that may rest on something unresolved. Only {@code YES} and {@code NO} may be acted on.
 */
public enum Truth {
  NO,
  MAYBE,
  YES;

  public static Truth of(boolean value) {
    return value ? YES : NO;
  }

  public Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Truth or(Truth other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
