package dev.ambit.cli;

import dev.ambit.checks.Severity;

/** Whether text is written with a terminal's colour codes. */
enum Style {
  PLAIN,
  COLOURED;

  String bold(String text) {
    return paint("1", text);
  }

  String faint(String text) {
    return paint("2", text);
  }

  String as(Severity severity, String text) {
    return paint(
        severity == Severity.ERROR ? "1;31" : severity == Severity.WARNING ? "1;33" : "1;36", text);
  }

  private String paint(String code, String text) {
    return this == PLAIN ? text : "\u001B[" + code + "m" + text + "\u001B[0m";
  }
}
