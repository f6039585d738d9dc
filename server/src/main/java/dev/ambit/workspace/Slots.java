package dev.ambit.workspace;

import dev.ambit.project.Project;
import dev.ambit.symbols.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files of a snapshot's compilations, found by their paths. */
record Slots(Layout layout, List<ProjectState> states) {
  @Nullable Slot of(SourceFile file) {
    for (Slot slot : allOf(file.path())) {
      ParsedDocument parsed = slot.parse().ifDone();
      if (parsed != null && parsed.source() == file) {
        return slot;
      }
    }
    return null;
  }

  @Nullable Slot of(Path file, Project.Id project) {
    for (Slot slot : allOf(file)) {
      if (slot.compilation().project().id().equals(project)) {
        return slot;
      }
    }
    return null;
  }

  ProjectState stateOf(Project.Id id) {
    return states.get(layout.indexOf(id));
  }

  List<Slot> checkedOf(Path file) {
    List<Slot> slots = allOf(file);
    slots.removeIf(slot -> !slot.compilation().project().checked());
    // A file that only another target compiles has no other view.
    return slots.isEmpty() ? allOf(file) : slots;
  }

  List<Slot> allOf(Path file) {
    List<Slot> slots = new ArrayList<>(1);
    for (Layout.Place place : layout.placesOf(file)) {
      slots.add(states.get(place.project()).slots().get(place.source()));
    }
    return slots;
  }

  void prepare(Checkpoint checkpoint) {
    List<Parse> unparsed = new ArrayList<>();
    for (ProjectState state : states) {
      for (Slot slot : state.slots()) {
        if (slot.parse().ifDone() == null) {
          unparsed.add(slot.parse());
        }
      }
    }
    if (unparsed.isEmpty()) {
      return;
    }
    Workers.forEach(
        unparsed.size() + 1,
        i -> {
          checkpoint.pass();
          if (i == 0) {
            states.getFirst().compilation().compiled();
          } else {
            unparsed.get(i - 1).get();
          }
        });
  }
}
