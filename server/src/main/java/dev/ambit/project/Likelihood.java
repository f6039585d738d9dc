package dev.ambit.project;

/** The outcome of a condition: a best guess, and whether it is certain. */
enum Likelihood {
  NO,
  UNLIKELY,
  LIKELY,
  YES;

  static Likelihood of(boolean holds) {
    return holds ? YES : NO;
  }

  boolean holds() {
    return this == YES || this == LIKELY;
  }

  boolean isSure() {
    return this == YES || this == NO;
  }

  Likelihood and(Likelihood other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Likelihood or(Likelihood other) {
    return compareTo(other) >= 0 ? this : other;
  }

  Likelihood not() {
    return switch (this) {
      case NO -> YES;
      case UNLIKELY -> LIKELY;
      case LIKELY -> UNLIKELY;
      case YES -> NO;
    };
  }

  /** The same guess, no surer than a value that it rests on. */
  Likelihood given(Value value) {
    if (value.isSure()) {
      return this;
    }
    return holds() ? LIKELY : UNLIKELY;
  }
}
