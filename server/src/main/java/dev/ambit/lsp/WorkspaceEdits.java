package dev.ambit.lsp;

import com.google.common.collect.Lists;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Edits in the protocol's terms. */
final class WorkspaceEdits {
  private WorkspaceEdits() {}

  /** Not every editor can create a file. */
  static boolean canApply(Client client, Edits edits) {
    return edits.created().isEmpty()
        || Json.strings(client.capability("workspace", "workspaceEdit", "resourceOperations"))
            .contains(ResourceOperationKind.Create);
  }

  /** With the versions of the open documents, for every editor that takes them. */
  static WorkspaceEdit convert(Request request, Edits edits) {
    State state = request.state();
    if (edits.created().isEmpty()
        && !request.client().can("workspace", "workspaceEdit", "documentChanges")) {
      Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
      edits
          .changes()
          .keySet()
          .forEach(file -> changes.put(state.uriOf(file), editsOf(state, edits, file)));
      return new WorkspaceEdit(changes);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
    Range start = new Range(new Position(0, 0), new Position(0, 0));
    edits
        .created()
        .forEach((file, text) -> {
          changes.add(Either.forRight(new CreateFile(state.uriOf(file))));
          changes.add(Either.forLeft(versioned(state, file, List.of(new TextEdit(start, text)))));
        });
    edits
        .changes()
        .keySet()
        .forEach(file ->
            changes.add(Either.forLeft(versioned(state, file, editsOf(state, edits, file)))));
    return new WorkspaceEdit(changes);
  }

  private static TextDocumentEdit versioned(State state, Path file, List<TextEdit> edits) {
    return new TextDocumentEdit(
        new VersionedTextDocumentIdentifier(state.uriOf(file), state.versionOf(file)),
        Lists.transform(edits, Either::forLeft));
  }

  /** In order, since an insertion must come before a replacement that starts where it does. */
  private static List<TextEdit> editsOf(State state, Edits edits, Path file) {
    return edits.changes().get(file).stream()
        .sorted(
            Comparator.comparing(
                edit -> edit.span(),
                Comparator.comparingInt(Span::start).thenComparingInt(Span::end)))
        .map(edit -> new TextEdit(state.rangeOf(file, edit.span()), edit.replacement()))
        .toList();
  }
}
