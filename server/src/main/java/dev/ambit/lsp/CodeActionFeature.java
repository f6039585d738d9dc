package dev.ambit.lsp;

import com.google.common.collect.Lists;
import dev.ambit.explain.Rules;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.FixAll;
import dev.ambit.fixes.Policy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.text.Span;
import dev.ambit.workspace.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Offers the verified fixes for the diagnostics in a range, and one that mends a whole file. */
final class CodeActionFeature implements Feature {
  private static final String OWN_FIX_ALL = CodeActionKind.SourceFixAll + ".ambit";
  private static final List<String> KINDS =
      List.of(
          CodeActionKind.QuickFix,
          CodeActionKind.RefactorRewrite,
          DeclarationActions.CHANGE,
          CodeActionKind.SourceFixAll,
          OWN_FIX_ALL);

  /** A selection may span hundreds of diagnostics, and each fix costs a fork. */
  private static final int MAX_DIAGNOSTICS = 12;

  @Override
  public void register(Routes routes) {
    if (ActionCommands.areNeeded(routes.client())) {
      routes.offer("codeActionProvider", true);
      ActionCommands.register(routes);
    } else {
      routes.offer("codeActionProvider", Json.object("codeActionKinds", KINDS));
    }
    routes.onRequest(
        "textDocument/codeAction",
        CodeActionParams.class,
        (params, request) -> {
          List<CodeAction> actions = answer(params, request, routes.hints());
          return ActionCommands.areNeeded(request.client())
              ? Lists.transform(actions, ActionCommands::of)
              : actions;
        });
  }

  private static List<CodeAction> answer(CodeActionParams params, Request request, Hints hints) {
    if (params.getRange() == null
        || params.getRange().getStart() == null
        || params.getRange().getEnd() == null) {
      throw Errors.of(ResponseErrorCode.InvalidParams, "textDocument/codeAction needs a range.");
    }
    State state = request.state();
    Path file = state.pathOf(params.getTextDocument().getUri());
    List<String> only =
        params.getContext() == null
            ? List.of()
            : Objects.requireNonNullElse(params.getContext().getOnly(), List.of());
    List<CodeAction> actions = new ArrayList<>();
    if (only.isEmpty() || only.contains(CodeActionKind.QuickFix)) {
      int start = state.offsetOf(file, params.getRange().getStart());
      int end = state.offsetOf(file, params.getRange().getEnd());
      addQuickFixes(request, file, new Span(Math.min(start, end), Math.max(start, end)), actions);
    }
    int offset = state.offsetOf(file, params.getRange().getStart());
    Wanted wanted =
        new Wanted(
            only,
            params.getContext() != null
                && params.getContext().getTriggerKind() == CodeActionTriggerKind.Automatic);
    actions.addAll(new AuditActions(hints, request, file, wanted).at(offset));
    addDeclarationActions(request, file, offset, wanted, hints.shutOutIn(state), actions);
    // Editors ask for every kind on each move of the caret, so this one waits to be asked for.
    // The generic kind is run on save, so only a request by name gets the one that decides things.
    if (only.contains(OWN_FIX_ALL)) {
      fixAll(request, file, Policy.ALL, OWN_FIX_ALL, "Apply Ambit's preferred fixes for this file")
          .ifPresent(actions::add);
    } else if (only.contains(CodeActionKind.Source) || only.contains(CodeActionKind.SourceFixAll)) {
      fixAll(
              request,
              file,
              Policy.NO_DECISIONS,
              CodeActionKind.SourceFixAll,
              "Apply Ambit's fixes that need no decision")
          .ifPresent(actions::add);
    }
    // Many editors show them in this order, whichever is marked as preferred.
    actions.sort(Comparator.comparing(action -> !Boolean.TRUE.equals(action.getIsPreferred())));
    return actions;
  }

  private static void addDeclarationActions(
      Request request,
      Path file,
      int offset,
      Wanted wanted,
      List<ShutOut> shutOut,
      List<CodeAction> actions) {
    boolean letsIn = wanted.kind(CodeActionKind.QuickFix) && !shutOut.isEmpty();
    // Each level costs a trial, which a mere move of the caret must not set off.
    boolean changes = wanted.kind(DeclarationActions.CHANGE) && !wanted.automatic();
    DeclarationActions here =
        letsIn || changes ? DeclarationActions.at(request, file, offset).orElse(null) : null;
    if (here != null && letsIn) {
      here.letIn(shutOut).ifPresent(actions::add);
    }
    if (here != null && changes) {
      actions.addAll(here.changes(!wanted.only().isEmpty()));
    }
  }

  private static void addQuickFixes(
      Request request, Path file, Span range, List<CodeAction> actions) {
    State state = request.state();
    Map<Edits, CodeAction> offered = new HashMap<>();
    int taken = 0;
    for (Diagnostic diagnostic :
        Diagnostics.shown(state.snapshot().reportQuickly(file, request.checkpoint()))) {
      Span span = diagnostic.location().span();
      if (span.start() > range.end() || range.start() > span.end() || taken++ >= MAX_DIAGNOSTICS) {
        continue;
      }
      for (Fix fix : Rules.PLANNER.fixesOf(state.snapshot(), diagnostic, request.checkpoint())) {
        if (!WorkspaceEdits.canApply(request.client(), fix.edits())) {
          continue;
        }
        CodeAction action = offered.get(fix.edits());
        if (action == null) {
          action = actionOf(request, Titles.of(fix, file), CodeActionKind.QuickFix, fix.edits());
          action.setDiagnostics(new ArrayList<>());
          offered.put(fix.edits(), action);
          actions.add(action);
        }
        action.getDiagnostics().add(Diagnostics.convert(state, diagnostic));
        action.setIsPreferred(fix.preferred() || Boolean.TRUE.equals(action.getIsPreferred()));
      }
    }
    for (Fix fix :
        Rules.PLANNER.ofMisblamedCall(
            state.snapshot(), file, range.start(), request.checkpoint())) {
      if (WorkspaceEdits.canApply(request.client(), fix.edits())
          && !offered.containsKey(fix.edits())) {
        CodeAction action =
            actionOf(request, Titles.of(fix, file), CodeActionKind.QuickFix, fix.edits());
        action.setIsPreferred(fix.preferred());
        actions.add(action);
      }
    }
  }

  private static Optional<CodeAction> fixAll(
      Request request, Path file, Policy policy, String kind, String title) {
    FixAll.Result result =
        FixAll.run(
            Rules.PLANNER, policy, request.state().snapshot(), List.of(file), request.checkpoint());
    return Optional.of(Rewrite.asEdits(result.rewrites()))
        .filter(edits -> !edits.isEmpty() && WorkspaceEdits.canApply(request.client(), edits))
        .map(edits -> actionOf(request, title, kind, edits));
  }

  static CodeAction actionOf(Request request, String title, String kind, Edits edits) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setEdit(WorkspaceEdits.convert(request, edits));
    return action;
  }
}
