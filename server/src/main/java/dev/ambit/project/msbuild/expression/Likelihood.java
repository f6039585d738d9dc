package dev.ambit.project.msbuild.expression;

/** The outcome of a condition: a best guess, and whether it is certain. */
public enum Likelihood {
  NO,
  UNLIKELY,
  LIKELY,
  YES;

  public static Likelihood of(boolean holds) {
    return holds ? YES : NO;
  }

  public boolean holds() {
    return this == YES || this == LIKELY;
  }

  public boolean isSure() {
    return this == YES || this == NO;
  }

  public Likelihood and(Likelihood other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Likelihood or(Likelihood other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Likelihood not() {
    return switch (this) {
      case NO -> YES;
      case UNLIKELY -> LIKELY;
      case LIKELY -> UNLIKELY;
      case YES -> NO;
    };
  }

  /** The same guess, but not certain. */
  public Likelihood doubted() {
    return holds() ? LIKELY : UNLIKELY;
  }

  /** The same guess, no surer than a value that it rests on. */
  public Likelihood given(Guess value) {
    return value.isSure() ? this : doubted();
  }
}
