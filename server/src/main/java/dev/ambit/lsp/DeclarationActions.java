package dev.ambit.lsp;

import dev.ambit.explain.Rules;
import dev.ambit.explain.remedies.LevelTitles;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.explain.summary.Counts;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.Levels;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.semantics.Caret;
import dev.ambit.semantics.Semantics;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;

/**
 * The actions on a declaration's modifier: letting in what it shuts out, and changing it at will.
 */
final class DeclarationActions {
  static final String CHANGE = CodeActionKind.RefactorRewrite + ".accessibility";

  /** A menu of all actions does not wait longer than this for the trials of the levels. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Request request;
  private final Path file;
  private final FileView view;
  private final Caret.Declared declared;
  private final Verifier verifier;

  private DeclarationActions(Request request, FileView view, Caret.Declared declared) {
    this.request = request;
    this.file = view.path();
    this.view = view;
    this.declared = declared;
    this.verifier = new Verifier(request.state().snapshot(), request.checkpoint());
  }

  /** Empty unless the offset is on a declaration's name or access modifier. */
  static Optional<DeclarationActions> at(Request request, Path file, int offset) {
    return request.state().snapshot().views(file, offset).stream()
        .findFirst()
        .flatMap(view ->
            Optional.ofNullable(Semantics.at(view, offset).declared())
                .map(declared -> new DeclarationActions(request, view, declared)));
  }

  /** One fix for all the uses that it shuts out. */
  Optional<CodeAction> letIn(List<ShutOut> all) {
    return all.stream()
        .filter(each -> each.declaration().equals(view.location(declared.name())))
        .findFirst()
        .flatMap(shutOut -> planned(shutOut).or(() -> narrowestThatServes(shutOut)));
  }

  /** Every legal level, with what it would break. */
  List<CodeAction> changes(boolean patient) {
    long started = System.nanoTime();
    List<CodeAction> actions = new ArrayList<>();
    for (Levels.Level level : Levels.of(declared.symbol(), verifier)) {
      boolean tried = patient || System.nanoTime() - started < PATIENCE.toNanos();
      String title = LevelTitles.of(level, tried ? level.tryOn(verifier) : null);
      actions.add(CodeActionFeature.actionOf(request, title, CHANGE, level.edits()));
    }
    return actions;
  }

  /** The preferred fix of the first use in some project, if it serves all the others too. */
  private Optional<CodeAction> planned(ShutOut shutOut) {
    Snapshot snapshot = verifier.snapshot();
    Set<Path> projects = new HashSet<>();
    for (Diagnostic use : shutOut.uses()) {
      if (projects.add(snapshot.views(use.location().file()).getFirst().project().file())) {
        Optional<Fix> fix =
            Rules.PLANNER
                .plan(snapshot, use, request.checkpoint())
                .preferred()
                .filter(each -> verifier.accepts(each.edits(), shutOut.uses()));
        if (fix.isPresent()) {
          return actionFor(shutOut, Titles.of(fix.get(), file), fix.get().edits(), true);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<CodeAction> narrowestThatServes(ShutOut shutOut) {
    for (Levels.Level level : Levels.of(declared.symbol(), verifier)) {
      if (verifier.accepts(level.edits(), shutOut.uses())) {
        Remedy.Step step = new Remedy.Step(level.symbol(), level.accessibility(), List.of());
        boolean harmless = level.tryOn(verifier).hazards().isEmpty();
        return actionFor(shutOut, Titles.of(new Remedy.Restate(step)), level.edits(), harmless);
      }
    }
    return Optional.empty();
  }

  private Optional<CodeAction> actionFor(
      ShutOut shutOut, String title, Edits edits, boolean preferred) {
    int uses = shutOut.uses().size();
    String whole = uses == 1 ? title : title + ", for all " + Counts.of(uses, "use");
    CodeAction action = CodeActionFeature.actionOf(request, whole, CodeActionKind.QuickFix, edits);
    action.setDiagnostics(List.of(Diagnostics.convert(request.state(), shutOut.hint())));
    action.setIsPreferred(preferred);
    return Optional.of(action).filter(_ -> WorkspaceEdits.canApply(request.client(), edits));
  }
}
