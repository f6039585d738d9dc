package dev.ambit.lsp;

import com.google.gson.JsonObject;
import dev.ambit.audit.Audit;
import dev.ambit.explain.Rules;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.explain.summary.Counts;
import dev.ambit.explain.summary.Totals;
import dev.ambit.fixes.FixAll;
import dev.ambit.fixes.Narrowings;
import dev.ambit.fixes.Policy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** What {@code ambit fix} and {@code ambit audit} do, as requests for an editor's commands. */
final class BulkFeature implements Feature {
  private record Outcome(String summary, @Nullable WorkspaceEdit edit) {}

  private record Found(String title, Location location) {}

  @Override
  public void register(Routes routes) {
    routes.onRequest("ambit/fixAll", JsonObject.class, BulkFeature::fixAll);
    routes.onRequest("ambit/audit", JsonObject.class, (_, request) -> findings(request));
    routes.onRequest("ambit/narrowAll", JsonObject.class, (_, request) -> narrowAll(request));
  }

  private static Outcome fixAll(JsonObject params, Request request) {
    Snapshot snapshot = request.state().snapshot();
    String uri = Json.string(Json.at(params, "textDocument", "uri"));
    if (uri == null && params.has("textDocument")) {
      throw Errors.of(ResponseErrorCode.InvalidParams, "ambit/fixAll needs textDocument.uri.");
    }
    Collection<Path> files =
        uri == null ? snapshot.reportedFiles() : List.of(request.state().pathOf(uri));
    FixAll.Result result =
        FixAll.run(Rules.PLANNER, Policy.ALL, snapshot, files, request.checkpoint());
    String summary = Totals.of(result, uri == null ? "Makes" : "Made");
    if (!result.api().isEmpty()) {
      int more = result.api().size() - 1;
      summary += " In the public API, " + Totals.of(result.api().getFirst());
      summary += more == 0 ? "." : ", with " + Counts.of(more, "more change") + ".";
    }
    return outcome(summary, result.rewrites(), request);
  }

  private static List<Found> findings(Request request) {
    return audit(request).verified().stream()
        .map(each ->
            new Found(
                Titles.of(each.remedy()), request.state().locationOf(each.diagnostic().location())))
        .toList();
  }

  private static Outcome narrowAll(Request request) {
    Narrowings.Result result = audit(request).applyAll();
    return outcome(Totals.of(result, "Narrows"), result.rewrites(), request);
  }

  private static Narrowings audit(Request request) {
    return Narrowings.of(request.state().snapshot(), Audit.Surface.EXEMPT, request.checkpoint());
  }

  private static Outcome outcome(String summary, List<Rewrite> rewrites, Request request) {
    Edits edits = Rewrite.asEdits(rewrites);
    if (!WorkspaceEdits.canApply(request.client(), edits)) {
      return new Outcome("The fixes need a new file, which this editor cannot create.", null);
    }
    return new Outcome(summary, edits.isEmpty() ? null : WorkspaceEdits.convert(request, edits));
  }
}
