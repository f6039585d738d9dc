package dev.ambit.workspace;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import dev.ambit.binding.Bound;
import dev.ambit.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks one file in each compilation that holds it, and lets each build on those before it. */
final class TargetChecks {
  private final Snapshot snapshot;
  private final List<Slot> slots;
  private final Reporter reporter;
  private final List<Slot> checked = new ArrayList<>();
  private final List<FileResult> results = new ArrayList<>();

  TargetChecks(Snapshot snapshot, Path file, List<Slot> slots) {
    this.snapshot = snapshot;
    this.slots = slots;
    this.reporter = new Reporter(snapshot, file);
  }

  /** Keeps what later snapshots can reuse. */
  FileReport all(Checkpoint checkpoint) {
    for (Slot slot : slots) {
      keep(slot, checkpoint);
    }
    return reporter.finish();
  }

  /** Passes over a project's further targets, unless they had something to say of the file. */
  FileReport foremost(Checkpoint checkpoint) {
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      if (i == 0
          || slot.hadFaults()
          || !projectOf(slot).file().equals(projectOf(slots.get(i - 1)).file())) {
        keep(slot, checkpoint);
      } else {
        reporter.skip(projectOf(slot));
      }
    }
    return reporter.finish();
  }

  private void keep(Slot slot, Checkpoint checkpoint) {
    UnitChecker units = UnitChecker.incremental(snapshot.wording());
    add(
        slot,
        slot.check(new FileChecker(units, snapshot.counters(), checkpoint), () -> sibling(slot)),
        units);
  }

  FileResult resultOf(Slot wanted, Checkpoint checkpoint) {
    FileChecker checker =
        new FileChecker(
            UnitChecker.incremental(snapshot.wording()), snapshot.counters(), checkpoint);
    for (Slot slot : slots.subList(0, Math.max(0, slots.indexOf(wanted)))) {
      results.add(slot.check(checker, () -> sibling(slot)));
      checked.add(slot);
    }
    return wanted.check(checker, () -> sibling(wanted));
  }

  /** After {@link #resultOf}: whether a unit's meaning is new among its project's targets. */
  Predicate<UnitResult> unlikeEarlier(Slot slot) {
    Supplier<SetMultimap<Long, Integer>> earlier =
        Suppliers.memoize(() -> {
          SetMultimap<Long, Integer> meanings = HashMultimap.create();
          for (int i = 0; i < checked.size(); i++) {
            if (projectOf(checked.get(i)).file().equals(projectOf(slot).file())) {
              for (UnitResult unit : results.get(i).units) {
                meanings.put(unit.identity(), unit.meaning());
              }
            }
          }
          return meanings;
        });
    return unit ->
        checked.isEmpty() || !earlier.get().containsEntry(unit.identity(), unit.meaning());
  }

  /** Keeps nothing. The observer sees each unit as bound in the first compilation. */
  FileReport once(Consumer<Bound> observer) {
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      Slot.Baseline sibling = sibling(slot);
      UnitChecker units =
          UnitChecker.oneShot(
              snapshot.wording(), i == 0 ? observer : bound -> {}, sibling != null || isModel(i));
      add(
          slot,
          new FileChecker(units, snapshot.counters(), Checkpoint.NONE)
              .check(slot.compilation(), slot.parse().get(), null, sibling),
          units);
    }
    return reporter.finish();
  }

  private void add(Slot slot, FileResult result, UnitChecker units) {
    checked.add(slot);
    results.add(result);
    reporter.add(projectOf(slot), LateResult.complete(result, slot, snapshot, units));
  }

  /** Whether a later target will build on this one. */
  private boolean isModel(int index) {
    for (int later = index + 1; later < slots.size(); later++) {
      if (changeBetween(slots.get(index), slots.get(later)) != Change.EVERYTHING) {
        return true;
      }
    }
    return false;
  }

  /** The result in the nearest target before this one that has anything in common with it. */
  private Slot.@Nullable Baseline sibling(Slot slot) {
    for (int i = checked.size() - 1; i >= 0; i--) {
      Change change = changeBetween(checked.get(i), slot);
      if (change != Change.EVERYTHING) {
        return new Slot.Baseline(results.get(i), change);
      }
    }
    return null;
  }

  private Change changeBetween(Slot model, Slot slot) {
    return projectOf(model).file().equals(projectOf(slot).file())
        ? Kinship.between(snapshot, projectOf(model), projectOf(slot))
        : Change.EVERYTHING;
  }

  private static Project projectOf(Slot slot) {
    return slot.compilation().project();
  }
}
