package dev.ambit.checks;

/** How loudly a finding is shown, from the loudest down. */
public enum Severity {
  ERROR,
  WARNING,
  INFORMATION,
  HINT,
  OFF
}
