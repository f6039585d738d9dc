package dev.ambit.lsp;

import dev.ambit.audit.Audit;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.Narrowings;
import dev.ambit.fixes.grants.FriendAttributes;
import dev.ambit.text.Span;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;

/**
 * The actions that hang on a declaration rather than on a fault: narrowing it, and declaring {@code
 * [Friend]}.
 */
record AuditActions(Hints hints, Request request, Path file, Wanted wanted) {
  List<CodeAction> at(int offset) {
    List<CodeAction> actions = new ArrayList<>();
    if (wanted.kind(CodeActionKind.QuickFix)) {
      for (Fix fix :
          FriendAttributes.at(request.state().snapshot(), file, offset, request.checkpoint())) {
        if (WorkspaceEdits.canApply(request.client(), fix.edits())) {
          actions.add(
              CodeActionFeature.actionOf(
                  request, Titles.of(fix), CodeActionKind.QuickFix, fix.edits()));
        }
      }
    }
    narrowing(offset).ifPresent(actions::add);
    return actions;
  }

  private Optional<CodeAction> narrowing(int offset) {
    Snapshot snapshot = request.state().snapshot();
    Span name = Audit.candidateAt(snapshot, file, offset).orElse(null);
    Diagnostic hint =
        hints.in(request.state(), file).stream()
            .filter(each -> each.location().span().equals(name))
            .findFirst()
            .orElse(null);
    String kind =
        hint != null && wanted.kind(CodeActionKind.QuickFix)
            ? CodeActionKind.QuickFix
            : CodeActionKind.RefactorRewrite;
    if (name == null || !wanted.kind(kind)) {
      return Optional.empty();
    }
    // An audit binds the whole workspace, which a mere move of the caret must not set off.
    boolean automatic = wanted.automatic();
    if (automatic && hint == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(
            automatic ? hints.auditIfDone(snapshot) : hints.audit(snapshot, request.checkpoint()))
        .flatMap(audit -> audit.at(snapshot, file, name.start()))
        .flatMap(finding -> Narrowings.fixOf(snapshot, finding, request.checkpoint()))
        .map(fix -> {
          CodeAction action =
              CodeActionFeature.actionOf(request, Titles.of(fix), kind, fix.edits());
          if (hint != null) {
            action.setDiagnostics(List.of(Diagnostics.convert(request.state(), hint)));
            action.setIsPreferred(true);
          }
          return action;
        });
  }
}
