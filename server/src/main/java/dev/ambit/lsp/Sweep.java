package dev.ambit.lsp;

import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileReport;
import dev.ambit.workspace.Silence;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking a whole state.
 *
 * @param diagnostics of the files that have any, project files among them
 * @param problem what cut it short, if anything did
 */
record Sweep(
    State state,
    Map<Path, List<Diagnostic>> diagnostics,
    long accesses,
    long unresolved,
    Silence silence,
    @Nullable String problem) {
  static Sweep of(State state, Map<Path, List<Diagnostic>> diagnostics, List<FileReport> reports) {
    return new Sweep(
        state,
        diagnostics,
        reports.stream().mapToLong(FileReport::accesses).sum(),
        reports.stream().mapToLong(FileReport::unresolved).sum(),
        Silence.of(state.snapshot(), reports),
        null);
  }

  static Sweep failed(State state, String problem) {
    return new Sweep(state, Map.of(), 0, 0, new Silence(List.of(), List.of(), null), problem);
  }

  List<Diagnostic> of(Path file) {
    return diagnostics.getOrDefault(file, List.of());
  }
}
