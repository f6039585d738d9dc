package dev.ambit.lsp;

import dev.ambit.workspace.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The result of checking a whole state.
 *
 * @param diagnostics of the files that have any, project files among them
 */
record Sweep(State state, Map<Path, List<Diagnostic>> diagnostics, long accesses, long unresolved) {
  List<Diagnostic> of(Path file) {
    return diagnostics.getOrDefault(file, List.of());
  }
}
