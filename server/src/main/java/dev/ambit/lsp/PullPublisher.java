package dev.ambit.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.ambit.workspace.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.RelatedFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.RelatedUnchangedDocumentDiagnosticReport;
import org.jspecify.annotations.Nullable;

/**
 * For editors that pull: answers them, and asks them to pull again when they have missed a change.
 */
final class PullPublisher implements Publisher {
  private final Session session;

  /** The result ids of the files that have diagnostics. */
  private final Map<Path, String> ids = new HashMap<>();

  /** Where a workspace report has left the editor showing something, by the URI used. */
  private final Map<Path, String> reported = new HashMap<>();

  private final Set<Path> undelivered = new HashSet<>();

  PullPublisher(Session session) {
    this.session = session;
  }

  @Override
  public void register(Routes routes) {
    routes.offer(
        "diagnosticProvider",
        Json.object(
            "identifier",
            Diagnostics.SOURCE,
            "interFileDependencies",
            true,
            "workspaceDiagnostics",
            true));
    routes.onOrderedRequest("textDocument/diagnostic", JsonObject.class, this::answerForDocument);
    routes.onDeferredRequest("workspace/diagnostic", this::answerForWorkspace);
  }

  @Override
  public void opened(Path file) {}

  @Override
  public synchronized void offer(State state, Path file, List<Diagnostic> diagnostics) {
    if (!session.isLatest(state)) {
      return;
    }
    String id = Diagnostics.idOf(state, diagnostics);
    String before = diagnostics.isEmpty() ? ids.remove(file) : ids.put(file, id);
    if (!id.equals(before == null ? Diagnostics.NONE : before)) {
      undelivered.add(file);
    }
  }

  @Override
  public synchronized void complete(Sweep sweep) {
    for (Path file : List.copyOf(ids.keySet())) {
      if (!sweep.diagnostics().containsKey(file)) {
        offer(sweep.state(), file, List.of());
      }
    }
    Client client = session.client();
    if (!undelivered.isEmpty() && client.canRefreshDiagnostics()) {
      client.tell("workspace/diagnostic/refresh", null);
    }
    undelivered.clear();
  }

  private Object answerForDocument(JsonObject params, Request request) {
    State state = request.state();
    Path file = state.pathOf(Json.at(params, "textDocument", "uri").getAsString());
    List<Diagnostic> diagnostics =
        session.hints().with(state, state.snapshot().reportQuickly(file, request.checkpoint()));
    diagnostics.addAll(state.snapshot().noticesOn(file));
    synchronized (this) {
      offer(state, file, diagnostics);
      undelivered.remove(file);
    }
    String id = Diagnostics.idOf(state, diagnostics);
    if (id.equals(Json.string(Json.at(params, "previousResultId")))) {
      return new RelatedUnchangedDocumentDiagnosticReport(id);
    }
    RelatedFullDocumentDiagnosticReport report =
        new RelatedFullDocumentDiagnosticReport(Diagnostics.convert(state, diagnostics));
    report.setResultId(id);
    return report;
  }

  private CompletableFuture<?> answerForWorkspace(JsonElement params) {
    CompletableFuture<Object> answer = new CompletableFuture<>();
    session.submit(
        "workspace/diagnostic",
        () -> {
          session.state();
          session
              .sweeper()
              .whenComplete(sweep -> {
                if (!answer.isCancelled()) {
                  answer.complete(reportOn(sweep, params));
                }
              });
        });
    return answer;
  }

  /**
   * It lists the files that have diagnostics, and those of which the editor knows an earlier
   * result.
   */
  private synchronized Map<String, List<FileItem>> reportOn(Sweep sweep, JsonElement params) {
    State state = sweep.state();
    Map<Path, String> uris = new TreeMap<>(reported);
    Map<Path, String> previous = new HashMap<>();
    for (JsonElement known : Json.elements(Json.at(params, "previousResultIds"))) {
      String uri = Json.string(Json.at(known, "uri"));
      if (uri != null) {
        uris.put(state.pathOf(uri), uri);
        previous.put(state.pathOf(uri), String.valueOf(Json.string(Json.at(known, "value"))));
      }
    }
    for (Path file : sweep.diagnostics().keySet()) {
      uris.computeIfAbsent(file, state::uriOf);
    }
    reported.clear();
    List<FileItem> items = new ArrayList<>();
    for (Map.Entry<Path, String> entry : uris.entrySet()) {
      Path file = entry.getKey();
      String uri = state.buffers().containsKey(file) ? state.uriOf(file) : entry.getValue();
      if (sweep.diagnostics().containsKey(file)) {
        reported.put(file, uri);
      }
      items.add(itemFor(sweep, file, uri, previous.get(file)));
    }
    return Map.of("items", items);
  }

  private static FileItem itemFor(Sweep sweep, Path file, String uri, @Nullable String previousId) {
    State state = sweep.state();
    String id = Diagnostics.idOf(state, sweep.of(file));
    return new FileItem(
        uri,
        state.versionOf(file),
        id,
        id.equals(previousId) ? null : Diagnostics.convert(state, sweep.of(file)));
  }
}
