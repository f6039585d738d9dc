package dev.ambit.lsp;

import dev.ambit.workspace.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/** Gets diagnostics to the editor. It ignores what comes from any state but the latest. */
interface Publisher extends Feature {
  /** The editor has opened a file, and may have forgotten what it was told of it. */
  void opened(Path file);

  /** One file's diagnostics are known. */
  void offer(State state, Path file, List<Diagnostic> diagnostics);

  /** Every file's are, and have been offered. */
  void complete(Sweep sweep);
}
