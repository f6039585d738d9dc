package dev.ambit.workspace;

import dev.ambit.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an update does to one project, as far as that is worked out. */
final class ProjectPlan {
  final Project project;

  /** The same project before the update; null if it is new. */
  final @Nullable ProjectState before;

  final List<Parse> parses = new ArrayList<>();

  /** For each parse, the slot that it succeeds. */
  final List<@Nullable Slot> predecessors = new ArrayList<>();

  final List<Slot.@Nullable Baseline> baselines = new ArrayList<>();
  final List<Edit> edits = new ArrayList<>();

  /** Its description changed, so that no earlier result holds. */
  boolean redefined;

  /** It needs new symbols. */
  boolean rebuilt;

  /** A file that came, went or changed. */
  record Edit(Path file, @Nullable Parse before, @Nullable Parse after) {}

  ProjectPlan(Project project, @Nullable ProjectState before) {
    this.project = project;
    this.before = before;
  }

  void add(Parse parse, @Nullable Slot predecessor) {
    parses.add(parse);
    predecessors.add(predecessor);
    baselines.add(predecessor == null ? null : predecessor.baseline());
  }

  /** Takes over every slot of a project whose own files stay as they are. */
  void fill() {
    if (before != null && parses.isEmpty() && edits.isEmpty()) {
      for (Slot slot : before.slots()) {
        add(slot.parse(), slot);
      }
    }
  }
}
