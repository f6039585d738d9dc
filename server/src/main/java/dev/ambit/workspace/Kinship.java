package dev.ambit.workspace;

import com.google.common.collect.Iterables;
import dev.ambit.project.Project;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How one target of a project differs from another, put as the edit that would turn the other into
 * it. A unit that such an edit would not touch need not be checked in both, so that targets which
 * differ in nothing are checked once.
 */
final class Kinship {
  /** Weak, since an edit may replace the other target and leave this one. */
  private final WeakReference<Compilation> model;

  private final ChangeFinder finder = new ChangeFinder();
  private Change change = Change.EVERYTHING;

  private Kinship(Compilation model) {
    this.model = new WeakReference<>(model);
  }

  /**
   * Whether the second could take over results from the first, as far as their descriptions tell.
   */
  static boolean isPossible(Project model, Project project) {
    // Only for the target that the built-in core library describes is all of it taken as certain.
    boolean surer =
        project.targetFramework().startsWith("net10.")
            && !model.targetFramework().startsWith("net10.");
    return model.file().equals(project.file()) && !surer && model.differsOnlyInCode(project);
  }

  /** It parses the outlines of both, and of all that they refer to. */
  static Change between(Snapshot snapshot, Project model, Project project) {
    return of(snapshot, snapshot.slots.stateOf(model.id()), snapshot.slots.stateOf(project.id()))
        .change;
  }

  private static Kinship of(Snapshot snapshot, ProjectState model, ProjectState state) {
    // References never form a cycle, so the locks are always taken in one order.
    synchronized (state.compilation().kin) {
      for (Kinship known : state.compilation().kin) {
        if (known.model.get() == model.compilation()) {
          return known;
        }
      }
      state.compilation().kin.removeIf(known -> known.model.get() == null);
      Kinship kinship = new Kinship(model.compilation());
      if (isPossible(model.project(), state.project())
          && kinship.includeReferences(snapshot, model.project(), state.project())) {
        kinship.compare(model, state);
      }
      state.compilation().kin.add(kinship);
      return kinship;
    }
  }

  private boolean includeReferences(Snapshot snapshot, Project model, Project project) {
    for (int i = 0; i < project.projectReferences().size(); i++) {
      Project.Reference theirs = model.projectReferences().get(i);
      Project.Reference ours = project.projectReferences().get(i);
      if (!theirs.variant().equals(ours.variant())) {
        Kinship other =
            of(
                snapshot,
                snapshot.slots.stateOf(theirs.project()),
                snapshot.slots.stateOf(ours.project()));
        if (other.change == Change.EVERYTHING) {
          return false;
        }
        if (other.change != Change.NOTHING) {
          finder.include(other.finder);
        }
      }
    }
    return true;
  }

  private void compare(ProjectState model, ProjectState state) {
    Map<Path, Parse> theirs = new LinkedHashMap<>();
    for (Slot slot : model.slots()) {
      theirs.put(slot.parse().document().path(), slot.parse());
    }
    List<Parse> all = new ArrayList<>();
    List<Parse> same = new ArrayList<>();
    List<ProjectPlan.Edit> edits = new ArrayList<>();
    for (Slot slot : state.slots()) {
      Path file = slot.parse().document().path();
      Parse other = theirs.remove(file);
      all.add(slot.parse());
      if (other != null && other.get().syntax().equals(slot.parse().get().syntax())) {
        same.add(slot.parse());
      } else {
        edits.add(new ProjectPlan.Edit(file, other, slot.parse()));
      }
    }
    theirs.forEach((file, parse) -> edits.add(new ProjectPlan.Edit(file, parse, null)));
    // The order of files decides that of partial parts and of duplicates.
    if (!inOrder(model.project().sources(), state.project().sources())) {
      return;
    }
    for (int i = 0; i < edits.size() && !finder.foundEverything(); i++) {
      ProjectPlan.Edit edit = edits.get(i);
      finder.compare(
          edit.file(),
          edit.before() == null ? null : edit.before().get(),
          edit.after() == null ? null : edit.after().get(),
          same);
    }
    change = finder.settle(state.project(), all);
  }

  private static boolean inOrder(List<Path> left, List<Path> right) {
    Set<Path> both = new HashSet<>(left);
    both.retainAll(new HashSet<>(right));
    return Iterables.elementsEqual(
        Iterables.filter(left, both::contains), Iterables.filter(right, both::contains));
  }
}
