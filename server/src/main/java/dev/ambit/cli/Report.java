package dev.ambit.cli;

import dev.ambit.checks.Severity;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a command found, for a {@link Format} to write.
 *
 * @param snapshot holds the texts that the diagnostics point into
 * @param causes of unresolved accesses; null unless the details of the silence were asked for
 * @param details more keys for some of the diagnostics, in the formats that programs read
 * @param baseline null unless one was used
 */
record Report(
    Snapshot snapshot,
    List<Diagnostic> diagnostics,
    Summary summary,
    @Nullable List<Causes.Tally> causes,
    Map<Diagnostic, Map<String, String>> details,
    Baseline.@Nullable Effect baseline) {
  Report(
      Snapshot snapshot,
      List<Diagnostic> diagnostics,
      Summary summary,
      @Nullable List<Causes.Tally> causes) {
    this(snapshot, diagnostics, summary, causes, Map.of(), null);
  }

  Report keeping(List<Diagnostic> fresh, Baseline.Effect effect) {
    return new Report(snapshot, fresh, summary, causes, details, effect);
  }

  Map<String, String> detailsOf(Diagnostic diagnostic) {
    return details.isEmpty() ? Map.of() : details.getOrDefault(diagnostic, Map.of());
  }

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
