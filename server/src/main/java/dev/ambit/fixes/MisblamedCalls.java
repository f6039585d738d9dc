package dev.ambit.fixes;

import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.checks.Finding;
import dev.ambit.checks.Severity;
import dev.ambit.checks.Uses.Unreachable;
import dev.ambit.semantics.Semantics;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The calls that may mean an overload which is out of reach, though not surely enough for a
 * diagnostic. Each gets a stand-in, so that a person can still choose a fix.
 */
final class MisblamedCalls {
  private MisblamedCalls() {}

  /** The innermost one whose name or arguments are at an offset. */
  static Optional<Problem> at(Snapshot snapshot, Path file, int offset) {
    for (FileView view : snapshot.views(file, offset)) {
      Unit unit = view.unitAt(offset);
      Use use = Semantics.at(view, offset).misblamed();
      if (use != null && !use.isFault() && isMendable(use, view)) {
        return Optional.of(problemOf(snapshot, view, unit, use));
      }
    }
    return Optional.empty();
  }

  private static boolean isMendable(Use use, FileView view) {
    return use.symbol().isInWorkspace()
        && !view.isDoubtful(view.unitAt(view.span(use.name()).start()));
  }

  private static Problem problemOf(Snapshot snapshot, FileView view, Unit unit, Use use) {
    Finding finding = new Unreachable(Unreachable.Codes.CS0122, use);
    Diagnostic standIn =
        new Diagnostic(
            view.location(finding.at()), finding.code().id(), Severity.ERROR, "", List.of());
    return new Problem(snapshot, standIn, view, unit, finding);
  }
}
