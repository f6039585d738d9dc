package dev.ambit.lsp;

import dev.ambit.workspace.Diagnostic;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/**
 * For editors that do not pull: sends a file's diagnostics whenever they differ from the last ones
 * sent.
 */
final class PushPublisher implements Publisher {
  private final Session session;

  /** The files for which the editor now shows something. */
  private final Map<Path, Sent> shown = new HashMap<>();

  private final Set<Path> justOpened = new HashSet<>();

  private record Sent(String uri, String id) {}

  PushPublisher(Session session) {
    this.session = session;
  }

  @Override
  public void register(Routes routes) {}

  @Override
  public synchronized void opened(Path file) {
    justOpened.add(file);
  }

  @Override
  public synchronized void offer(State state, Path file, List<Diagnostic> diagnostics) {
    if (!session.isLatest(state)) {
      return;
    }
    Sent before = shown.get(file);
    String id = Diagnostics.idOf(state, diagnostics);
    boolean open = state.buffers().containsKey(file);
    boolean awaited = open && justOpened.remove(file);
    if (!awaited && id.equals(before == null ? Diagnostics.NONE : before.id())) {
      return;
    }
    String uri = open || before == null ? state.uriOf(file) : before.uri();
    if (before != null && !before.uri().equals(uri)) {
      session
          .client()
          .notify(
              "textDocument/publishDiagnostics",
              new PublishDiagnosticsParams(before.uri(), List.of()));
    }
    session
        .client()
        .notify(
            "textDocument/publishDiagnostics",
            new PublishDiagnosticsParams(
                uri, Diagnostics.convert(state, diagnostics), state.versionOf(file)));
    if (diagnostics.isEmpty()) {
      shown.remove(file);
    } else {
      shown.put(file, new Sent(uri, id));
    }
  }

  @Override
  public synchronized void complete(Sweep sweep) {
    for (Path file : List.copyOf(shown.keySet())) {
      if (!sweep.diagnostics().containsKey(file)) {
        offer(sweep.state(), file, List.of());
      }
    }
  }
}
