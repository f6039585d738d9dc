package dev.ambit.project;

/** The outcome of a condition: a best guess, and whether it is certain. */
enum Truth {
  NO,
  UNLIKELY,
  LIKELY,
  YES;

  static Truth of(boolean holds) {
    return holds ? YES : NO;
  }

  boolean holds() {
    return this == YES || this == LIKELY;
  }

  boolean isSure() {
    return this == YES || this == NO;
  }

  Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Truth or(Truth other) {
    return compareTo(other) >= 0 ? this : other;
  }

  Truth not() {
    return switch (this) {
      case NO -> YES;
      case UNLIKELY -> LIKELY;
      case LIKELY -> UNLIKELY;
      case YES -> NO;
    };
  }

  /** The same guess, no surer than a value that it rests on. */
  Truth given(Value value) {
    if (value.isSure()) {
      return this;
    }
    return holds() ? LIKELY : UNLIKELY;
  }
}
