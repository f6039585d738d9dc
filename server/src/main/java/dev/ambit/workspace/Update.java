package dev.ambit.workspace;

import dev.ambit.metadata.Libraries;
import dev.ambit.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Makes the projects of a snapshot from those of the one before, keeping all that still holds. */
final class Update {
  private final List<ProjectState> before;
  private final Layout layout;
  private final Map<Path, Document> documents;
  private final Libraries libraries;
  private final Counters counters;
  private final Map<Project.Id, ProjectPlan> plans = new LinkedHashMap<>();
  private final ChangeFinder finder = new ChangeFinder();

  /**
   * @param documents the files whose text is new
   */
  Update(
      List<ProjectState> before,
      Layout layout,
      Map<Path, Document> documents,
      Libraries libraries,
      Counters counters) {
    this.before = before;
    this.layout = layout;
    this.documents = documents;
    this.libraries = libraries;
    this.counters = counters;
  }

  /** For a layout that stays as it is. */
  List<ProjectState> edit() {
    Set<Integer> edited = new HashSet<>();
    for (Path file : documents.keySet()) {
      for (Layout.Place place : layout.placesOf(file)) {
        edited.add(place.project());
      }
    }
    for (int i = 0; i < before.size(); i++) {
      ProjectPlan plan = new ProjectPlan(before.get(i).project(), before.get(i));
      plans.put(plan.project.id(), plan);
      for (Slot slot : edited.contains(i) ? before.get(i).slots() : List.<Slot>of()) {
        MarkupInputs markup = slot.parse().markup();
        succeed(plan, slot, markup == null ? null : markup.after(documents));
      }
    }
    return finish();
  }

  /** For a new layout. A project that differs only in which files it lists keeps its results. */
  List<ProjectState> reload() {
    return reload((a, b) -> a.toBuilder().sources(b.sources()).build().equals(b));
  }

  /** For new libraries, which no earlier symbol may outlive. */
  List<ProjectState> rebuild() {
    return reload((a, b) -> false);
  }

  private List<ProjectState> reload(BiPredicate<Project, Project> agree) {
    Map<Project.Id, ProjectState> states = new HashMap<>();
    Map<Path, Document> current = new HashMap<>();
    for (ProjectState state : before) {
      states.put(state.project().id(), state);
      for (Slot slot : state.slots()) {
        current.put(slot.parse().document().path(), slot.parse().document());
      }
    }
    current.putAll(documents);
    for (Project project : layout.projects) {
      ProjectState state = states.get(project.id());
      boolean parsesHold =
          state != null && Parse.Dialect.of(state.project()).agreesWith(Parse.Dialect.of(project));
      ProjectPlan plan = new ProjectPlan(project, parsesHold ? state : null);
      plan.redefined = state == null || !agree.test(state.project(), project);
      plans.put(project.id(), plan);
      addSources(plan, current);
    }
    return finish();
  }

  private void addSources(ProjectPlan plan, Map<Path, Document> current) {
    Map<Path, Integer> places = new HashMap<>();
    List<Slot> slots = plan.before == null ? List.of() : plan.before.slots();
    for (int i = 0; i < slots.size(); i++) {
      places.put(slots.get(i).parse().document().path(), i);
    }
    Parse.Dialect dialect = Parse.Dialect.of(plan.project);
    int last = -1;
    for (Path file : plan.project.sources()) {
      MarkupInputs markup =
          MarkupInputs.of(
              plan.project,
              file,
              other ->
                  !layout.placesOf(other).isEmpty()
                      ? current.computeIfAbsent(other, layout::document)
                      : null);
      Integer place = places.remove(file);
      if (place != null) {
        // The order of files decides that of partial parts and of duplicates.
        plan.redefined |= place < last;
        last = place;
        succeed(plan, slots.get(place), markup);
        continue;
      }
      Parse parse =
          new Parse(current.computeIfAbsent(file, layout::document), markup, dialect, counters);
      plan.add(parse, null);
      plan.edits.add(new ProjectPlan.Edit(file, null, parse));
    }
    for (Map.Entry<Path, Integer> gone : places.entrySet()) {
      plan.edits.add(new ProjectPlan.Edit(gone.getKey(), slots.get(gone.getValue()).parse(), null));
    }
  }

  private void succeed(ProjectPlan plan, Slot slot, @Nullable MarkupInputs markup) {
    Parse parse = slot.parse().with(markup);
    // An edit to a file of imports may change any file below it, so those are parsed when asked
    // for.
    plan.redefined |= parse != slot.parse();
    Document edited = documents.get(parse.document().path());
    if (edited != null) {
      parse = parse.after(edited);
      plan.edits.add(new ProjectPlan.Edit(edited.path(), slot.parse(), parse));
    }
    plan.add(parse, slot);
  }

  private List<ProjectState> finish() {
    parseEdits();
    boolean anyRebuilt = false;
    for (ProjectPlan plan : plans.values()) {
      compareOutlines(plan);
      for (Project.Reference reference :
          anyRebuilt ? plan.project.projectReferences() : List.<Project.Reference>of()) {
        ProjectPlan other = plans.get(reference.project());
        plan.redefined |= other != null && other.redefined;
        plan.rebuilt |= other != null && other.rebuilt;
      }
      plan.rebuilt |= plan.redefined;
      anyRebuilt |= plan.rebuilt;
      if (plan.rebuilt) {
        plan.fill();
      }
    }

    Map<Project.Id, Compilation> compilations = new HashMap<>();
    List<ProjectState> states = new ArrayList<>();
    for (ProjectPlan plan : plans.values()) {
      ProjectState state = stateOf(plan, changeFor(plan), compilations);
      compilations.put(plan.project.id(), state.compilation());
      states.add(state);
    }
    return states;
  }

  private Change changeFor(ProjectPlan plan) {
    if (plan.redefined || !plan.rebuilt) {
      return plan.redefined ? Change.EVERYTHING : Change.NOTHING;
    }
    return finder.changeFor(plan.project, plan.parses);
  }

  /** An edit to a file that nobody has looked at stays lazy, and keeps no result. */
  private void parseEdits() {
    List<Parse> wanted = new ArrayList<>();
    for (ProjectPlan plan : plans.values()) {
      for (ProjectPlan.Edit edit : plan.edits) {
        plan.redefined |= edit.before() != null && edit.before().ifDone() == null;
      }
      for (ProjectPlan.Edit edit : plan.redefined ? List.<ProjectPlan.Edit>of() : plan.edits) {
        if (edit.after() != null) {
          wanted.add(edit.after());
        }
      }
    }
    Workers.forEach(wanted.size(), i -> wanted.get(i).get());
  }

  private void compareOutlines(ProjectPlan plan) {
    List<Parse> neighbours = null;
    for (ProjectPlan.Edit edit : plan.redefined ? List.<ProjectPlan.Edit>of() : plan.edits) {
      ParsedDocument old = edit.before() == null ? null : edit.before().get();
      ParsedDocument now = edit.after() == null ? null : edit.after().get();
      if (old == null || now == null || old.source() != now.source()) {
        neighbours = neighbours != null ? neighbours : unedited(plan);
        finder.compare(edit.file(), old, now, neighbours);
        plan.rebuilt = true;
      }
    }
  }

  private static List<Parse> unedited(ProjectPlan plan) {
    List<Parse> unedited = new ArrayList<>();
    for (int i = 0; i < plan.parses.size(); i++) {
      Slot predecessor = plan.predecessors.get(i);
      if (predecessor != null && predecessor.parse() == plan.parses.get(i)) {
        unedited.add(predecessor.parse());
      }
    }
    return unedited;
  }

  private ProjectState stateOf(
      ProjectPlan plan, Change change, Map<Project.Id, Compilation> compilations) {
    ProjectState old = plan.before;
    if (old != null && !plan.rebuilt && plan.edits.isEmpty()) {
      return old;
    }
    Compilation compilation =
        old != null && !plan.rebuilt ? old.compilation() : newCompilation(plan, compilations);
    Map<Change, Change> joined = new HashMap<>();
    List<Slot> slots = new ArrayList<>(plan.parses.size());
    for (int i = 0; i < plan.parses.size(); i++) {
      Slot predecessor = plan.predecessors.get(i);
      if (!plan.rebuilt && predecessor != null && predecessor.parse() == plan.parses.get(i)) {
        slots.add(predecessor);
        continue;
      }
      Slot.Baseline baseline = plan.baselines.get(i);
      if (baseline != null && plan.rebuilt) {
        Change since = joined.computeIfAbsent(baseline.change(), older -> older.then(change));
        baseline = since == Change.EVERYTHING ? null : new Slot.Baseline(baseline.result(), since);
      }
      slots.add(new Slot(compilation, plan.parses.get(i), baseline));
    }
    return new ProjectState(plan.project, compilation, slots);
  }

  private Compilation newCompilation(ProjectPlan plan, Map<Project.Id, Compilation> compilations) {
    Map<Path, Compilation> references = new LinkedHashMap<>();
    for (Project.Reference reference : plan.project.projectReferences()) {
      Compilation other = compilations.get(reference.project());
      if (other != null) {
        references.put(reference.path(), other);
      }
    }
    return new Compilation(plan.project, plan.parses, references, libraries, counters);
  }
}
