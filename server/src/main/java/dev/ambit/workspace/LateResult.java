package dev.ambit.workspace;

import dev.ambit.binding.Binder;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A file's result with the faults that hang on bodies elsewhere. A {@link Slot} outlives edits to
 * those bodies, so its own result only marks the units concerned. Their faults are worked out
 * against a snapshot, and hold for any other that has the same versions of the files that were
 * read.
 */
final class LateResult {
  private final FileResult result;
  private final Map<SourceFile, ParsedDocument> read;

  private LateResult(FileResult result, Map<SourceFile, ParsedDocument> read) {
    this.result = result;
    this.read = read;
  }

  /** The slot's own result, with those faults added. */
  static FileResult complete(FileResult own, Slot slot, Snapshot snapshot, UnitChecker checker) {
    if (!own.readsBodies) {
      return own;
    }
    LateResult late = slot.late;
    if (late == null || !late.holdsIn(snapshot)) {
      late = compute(own, slot, snapshot, checker);
      slot.late = late;
    }
    return late.result;
  }

  private static LateResult compute(
      FileResult own, Slot slot, Snapshot snapshot, UnitChecker checker) {
    Map<SourceFile, ParsedDocument> read = new HashMap<>();
    List<Unit> units = Unit.of(slot.compilation().assembly(), own.file.source());
    UnitResult[] results = own.units.clone();
    for (int i = 0; i < results.length; i++) {
      if (!results[i].readsBodies()) {
        continue;
      }
      Unit unit = units.get(i);
      snapshot.counters().bodies.incrementAndGet();
      results[i] =
          checker.extend(
              unit,
              results[i],
              own.starts[i],
              () ->
                  snapshot
                      .wording()
                      .checks()
                      .runAcrossBodies(
                          unit,
                          Binder.bind(unit, own.file.syntax()),
                          file -> {
                            Slot other = snapshot.slots.of(file);
                            return other == null
                                ? null
                                : read.computeIfAbsent(file, _ -> other.parse().get()).syntax();
                          }));
    }
    return new LateResult(new FileResult(own.file, results, own.starts, own.ends), read);
  }

  private boolean holdsIn(Snapshot snapshot) {
    for (Map.Entry<SourceFile, ParsedDocument> file : read.entrySet()) {
      Slot now = snapshot.slots.of(file.getKey());
      if (now == null || now.parse().get() != file.getValue()) {
        return false;
      }
    }
    return true;
  }
}
