package dev.ambit.fixes;

import com.google.common.collect.Lists;
import dev.ambit.checks.Severity;
import dev.ambit.fixes.api.ApiChange;
import dev.ambit.fixes.api.ApiChanges;
import dev.ambit.fixes.api.ApiFiles;
import dev.ambit.fixes.api.Recompilation;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.fixes.widen.JointWidening;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Applies preferred fixes, round after round, until nothing changes. */
public final class FixAll {
  /** With fewer problems, a second load costs more than it saves. */
  private static final int WORTH_A_SKETCH = 20;

  private final Planner planner;
  private final Policy policy;
  private final List<Path> files;
  private final Checkpoint checkpoint;
  private final Map<Path, Rewrite> rewrites = new TreeMap<>();
  private final List<Applied> applied = new ArrayList<>();
  private final JointWidening.Memory memory;
  private final Set<String> spared = new HashSet<>();
  private Snapshot snapshot;

  /**
   * The same texts in one target of the named projects alone. The search for widenings takes many
   * trials, so it is done here, and the whole build gets only the problems that it could mend.
   */
  private @Nullable Snapshot sketch;

  /** One fix that was made, and the first file that it changed. */
  public record Applied(Path file, Remedy remedy) {}

  /**
   * The outcome. Nothing has been written.
   *
   * @param api what it adds to the API of libraries, or takes from it
   * @param found how many errors and warnings there were at first
   * @param left those that there are in {@code after}
   */
  public record Result(
      Snapshot after,
      List<Rewrite> rewrites,
      List<Applied> applied,
      List<ApiChange> api,
      int found,
      List<Diagnostic> left) {}

  private FixAll(
      Planner planner,
      Policy policy,
      Snapshot snapshot,
      Collection<Path> files,
      Checkpoint checkpoint) {
    this.planner = planner;
    this.policy = policy;
    this.snapshot = snapshot;
    this.files = List.copyOf(new TreeSet<>(files));
    this.checkpoint = checkpoint;
    this.memory = new JointWidening.Memory(Set.copyOf(files));
  }

  /** Mends the diagnostics of these files. The declarations that change may be in others. */
  public static Result run(
      Planner planner,
      Policy policy,
      Snapshot snapshot,
      Collection<Path> files,
      Checkpoint checkpoint) {
    return new FixAll(planner, policy, snapshot, files, checkpoint).run();
  }

  private Result run() {
    Snapshot first = snapshot;
    int found = diagnostics(snapshot).size();
    sketch = found < WORTH_A_SKETCH || policy == Policy.NO_DECISIONS ? null : sketchOf(snapshot);
    Set<List<SourceText>> seen = new HashSet<>();
    while (seen.add(rewrites.values().stream().map(Rewrite::after).toList())) {
      Verifier verifier = new Verifier(snapshot, checkpoint);
      Round.Outcome outcome =
          sketched(verifier).or(() -> round(verifier).mend(problemsIn(snapshot))).orElse(null);
      if (outcome == null) {
        break;
      }
      applied.addAll(outcome.applied());
      Rewrite.merge(snapshot, outcome.edits(), rewrites);
      sketch = sketch == null ? null : sketch.fork(outcome.edits().applyTo(snapshot)).snapshot();
      snapshot = verifier.after(outcome.edits());
    }
    List<Recompilation> changes =
        Recompilation.between(first, snapshot, Set.copyOf(rewrites.keySet()));
    List<ApiChange> api = ApiChanges.of(snapshot, changes);
    Rewrite.merge(snapshot, ApiFiles.keepInStep(first, snapshot, changes).edits(), rewrites);
    List<Rewrite> changed =
        rewrites.values().stream().filter(each -> !each.after().equals(each.before())).toList();
    return new Result(
        snapshot,
        changed,
        List.copyOf(applied),
        ApiChanges.outermost(api),
        found,
        diagnostics(snapshot));
  }

  /** Null unless it has less than half as many views of the files. */
  private @Nullable Snapshot sketchOf(Snapshot whole) {
    return files.stream()
        .map(whole::views)
        .filter(views -> views.size() > 1)
        .findFirst()
        .map(views ->
            whole.reconfigured(
                whole.roots(),
                whole
                    .options()
                    .withoutWholeBuild()
                    .withFramework(views.getFirst().project().targetFramework())))
        .filter(part -> 2 * viewsIn(part) < viewsIn(whole))
        .orElse(null);
  }

  private int viewsIn(Snapshot snapshot) {
    return files.stream().mapToInt(file -> snapshot.views(file).size()).sum();
  }

  private Optional<Round.Outcome> sketched(Verifier whole) {
    Snapshot part = sketch;
    JointWidening.Result found =
        part == null
            ? null
            : round(new Verifier(part, checkpoint)).widen(problemsIn(part)).orElse(null);
    if (found == null) {
      sketch = null;
      return Optional.empty();
    }
    Set<Location> places =
        new HashSet<>(Lists.transform(found.mended(), each -> each.diagnostic().location()));
    List<Diagnostic> mendable =
        diagnostics(snapshot).stream().filter(each -> places.contains(each.location())).toList();
    return round(whole).widenFor(Problem.behindAll(snapshot, mendable));
  }

  private Round round(Verifier verifier) {
    return new Round(planner, policy, verifier, memory, spared);
  }

  private List<Problem> problemsIn(Snapshot current) {
    return Problem.behindAll(current, diagnostics(current));
  }

  private List<Diagnostic> diagnostics(Snapshot current) {
    return Workers.map(files, file -> current.report(file, checkpoint)).stream()
        .flatMap(report -> report.diagnostics().stream())
        .filter(each -> each.severity() == Severity.ERROR || each.severity() == Severity.WARNING)
        .toList();
  }
}
