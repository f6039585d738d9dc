package dev.ambit.fixes.verify;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.api.ApiChanges;
import dev.ambit.fixes.api.ApiFiles;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.MarkupEdits;
import dev.ambit.fixes.hazards.Hazard;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tries edits on forks of one snapshot. It is quickest where that snapshot's files have been
 * checked already. Use it from one thread at a time.
 */
public final class Verifier {
  /** The uses of one symbol lead to the same few edits again and again. */
  private static final int KEPT_TRIALS = 4;

  private final Snapshot snapshot;
  private final Checkpoint checkpoint;
  private final Map<String, Map<Integer, Summary>> summaries = new ConcurrentHashMap<>();
  private final Map<Object, Object> known = new HashMap<>();
  private @Nullable Verifier lastFork;
  private final Deque<Trial> recent = new ArrayDeque<>();

  /**
   * What the name at an offset binds to, or may bind to.
   *
   * @param fits its arguments are known to apply
   * @param nearFault its unit has a refused access, which may have left its arguments unknown
   */
  record Target(int offset, Symbol symbol, boolean certain, boolean fits, boolean nearFault) {}

  private record Summary(List<Target> targets, Set<String> names) {}

  public Verifier(Snapshot snapshot, Checkpoint checkpoint) {
    this.snapshot = snapshot;
    this.checkpoint = checkpoint;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public Checkpoint checkpoint() {
    return checkpoint;
  }

  /**
   * Whether the edits touch only what may be edited, clear these diagnostics, cause no other, and
   * leave every validly bound name its target, in every project.
   */
  public boolean accepts(Edits edits, List<Diagnostic> cleared) {
    return mayApply(edits) && attempt(edits).holds(cleared);
  }

  /** The fix that a proposal makes, if it {@link #accepts} it and nothing pinned is narrowed. */
  public Optional<Fix> verify(Proposal proposal, Rank rank, List<Diagnostic> cleared) {
    if (!accepts(proposal.edits(), cleared)) {
      return Optional.empty();
    }
    Trial trial = attempt(proposal.edits());
    if (trial.hazards().stream()
        .anyMatch(
            each -> each instanceof Hazard.HidesPinned || each instanceof Hazard.ShippedApiLost)) {
      return Optional.empty();
    }
    Edits upkeep = ApiFiles.keepInStep(snapshot, trial.after(), trial.recompilations()).edits();
    Edits edits = Edits.builder().addAll(proposal.edits()).addAll(upkeep).build();
    return Optional.of(
        new Fix(
            proposal.remedy(),
            edits,
            rank,
            ApiChanges.outermost(trial.api()),
            trial.hazards(),
            false));
  }

  /** This verifier, or one for a fork. */
  public Verifier of(Snapshot other) {
    if (other == snapshot) {
      return this;
    }
    Verifier fork =
        lastFork != null && lastFork.snapshot == other ? lastFork : new Verifier(other, checkpoint);
    lastFork = fork;
    return fork;
  }

  /** Works something out once for all the problems of the snapshot. */
  @SuppressWarnings("unchecked") // A key always goes with one type.
  public <T> T once(Object key, Supplier<T> work) {
    return (T) known.computeIfAbsent(key, _ -> work.get());
  }

  /** The snapshot with the edits made. It keeps what verifying them has worked out. */
  public Snapshot after(Edits edits) {
    return attempt(edits).after();
  }

  /** Whether a file is the user's to edit: neither generated, excluded nor out of bounds. */
  public static boolean isEditable(Snapshot snapshot, Path file) {
    return Editable.admits(snapshot, file);
  }

  public boolean mayApply(Edits edits) {
    return !edits.isEmpty()
        && edits.changes().keySet().stream().allMatch(file -> isEditable(snapshot, file))
        && MarkupEdits.areInPlace(snapshot, edits)
        && edits.created().keySet().stream().allMatch(file -> Editable.mayCreate(snapshot, file));
  }

  public Trial attempt(Edits edits) {
    checkpoint.pass();
    Trial trial =
        recent.stream()
            .filter(each -> each.edits().equals(edits))
            .findFirst()
            .orElseGet(() -> new Trial(this, edits, nearest(edits)));
    recent.remove(trial);
    recent.addFirst(trial);
    if (recent.size() > KEPT_TRIALS) {
      recent.removeLast();
    }
    return trial;
  }

  /** The kept trial that is nearer to these edits than the snapshot itself is. */
  private @Nullable Trial nearest(Edits edits) {
    return recent.stream()
        .filter(each -> each.distanceTo(edits) < edits.changes().size())
        .min(Comparator.comparingInt(each -> each.distanceTo(edits)))
        .orElse(null);
  }

  /** The valid names of some units of a file of this snapshot. Each unit is bound once. */
  List<Target> targetsIn(FileView view, List<Unit> units) {
    List<Target> found = new ArrayList<>();
    units.forEach(unit -> found.addAll(summaryOf(view, unit).targets()));
    return found;
  }

  /** The names that a unit of this snapshot looks up. */
  Set<String> namesIn(FileView view, Unit unit) {
    return summaryOf(view, unit).names();
  }

  private Summary summaryOf(FileView view, Unit unit) {
    checkpoint.pass();
    if (!(unit instanceof Unit.Code code)) {
      return bind(view, unit);
    }
    return summaries
        .computeIfAbsent(view.project().id() + "\n" + view.path(), _ -> new ConcurrentHashMap<>())
        .computeIfAbsent(code.body().index(), _ -> bind(view, unit));
  }

  private static Summary bind(FileView view, Unit unit) {
    List<Target> found = new ArrayList<>();
    Bound bound = view.bind(unit);
    List<Use> uses = bound.uses();
    boolean faulty = !uses.stream().allMatch(Bindings::isValid);
    // Where the compiler is misled, the name that it settles for is not what the code means.
    Set<Integer> misled = new HashSet<>();
    uses.stream().filter(Use::isFault).forEach(use -> misled.add(use.name().from()));
    for (Use use : uses) {
      if (Bindings.isValid(use) && !misled.contains(use.name().from())) {
        found.add(
            new Target(
                view.syntax().start(use.name()),
                use.symbol(),
                use.status() == Use.Status.BOUND,
                use.fit() == Truth.YES,
                faulty));
      }
    }
    return new Summary(found, bound.names());
  }
}
