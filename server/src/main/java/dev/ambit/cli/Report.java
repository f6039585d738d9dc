package dev.ambit.cli;

import dev.ambit.checks.Severity;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.util.List;

/**
 * What a command found, for a {@link Format} to write.
 *
 * @param snapshot holds the texts that the diagnostics point into
 * @param causes of unresolved accesses; empty unless they were asked for
 */
record Report(
    Snapshot snapshot, List<Diagnostic> diagnostics, Summary summary, List<Causes.Tally> causes) {
  int count(Severity severity) {
    int count = 0;
    for (Diagnostic diagnostic : diagnostics) {
      count += diagnostic.severity() == severity ? 1 : 0;
    }
    return count;
  }

  static String nameOf(Severity severity) {
    return switch (severity) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case INFORMATION, HINT, OFF -> "info";
    };
  }
}
