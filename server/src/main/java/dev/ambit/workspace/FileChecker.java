package dev.ambit.workspace;

import dev.ambit.binding.Environment;
import dev.ambit.binding.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a file's units, but for those whose earlier results still hold. */
final class FileChecker {
  private final UnitChecker checker;
  private final Counters counters;
  private final Checkpoint checkpoint;

  FileChecker(UnitChecker checker, Counters counters, Checkpoint checkpoint) {
    this.checker = checker;
    this.counters = counters;
    this.checkpoint = checkpoint;
  }

  /**
   * @param baseline the result for an earlier version of the file
   * @param sibling the result for this version in another target, and how that target differs
   */
  FileResult check(
      Compilation compilation,
      ParsedDocument file,
      Slot.@Nullable Baseline baseline,
      Slot.@Nullable Baseline sibling) {
    checkpoint.pass();
    List<Unit> units;
    try {
      units = file.problem() != null ? List.of() : Unit.of(compilation.assembly(), file.source());
    } catch (RuntimeException | StackOverflowError e) {
      UnitResult[] failed = {UnitChecker.failed(0, Fault.ofFailure(e, "This file", 0, 0))};
      return new FileResult(file, failed, new int[1], new int[1]);
    }
    long[] identities =
        checker.keepsDependencies() ? Dependencies.identities(units) : new long[units.size()];
    Earlier earlier = baseline == null ? null : Earlier.of(baseline, file);
    Earlier other = sibling == null ? null : Earlier.of(sibling, file);
    UnitResult[] results = new UnitResult[units.size()];
    int[] starts = new int[results.length];
    int[] ends = new int[results.length];
    boolean counted = false;
    for (int i = 0; i < results.length; i++) {
      Unit unit = units.get(i);
      if (unit instanceof Unit.Code code) {
        starts[i] = file.syntax().start(code.body());
        ends[i] = Math.max(starts[i], file.syntax().end(code.body()));
      }
      UnitResult result =
          earlier == null ? null : earlier.find(identities[i], file, starts[i], ends[i]);
      if (result == null && other != null) {
        result = other.share(identities[i], file, starts[i], ends[i]);
      }
      if (result == null) {
        checkpoint.pass();
        (unit instanceof Unit.Code ? counters.bodies : counters.headers).incrementAndGet();
        counters.files.addAndGet(counted ? 0 : 1);
        counted = true;
        result = checker.check(unit, file.syntax(), identities[i], starts[i]);
      }
      results[i] = result;
    }
    if (baseline == null && counted) {
      Environment.forget(compilation.assembly(), file.source());
    }
    return new FileResult(file, results, starts, ends);
  }

  /** The results for an earlier version of the file, by the identities of its units. */
  private record Earlier(FileResult result, Change change, Map<Long, Integer> places) {
    static @Nullable Earlier of(Slot.Baseline baseline, ParsedDocument now) {
      FileResult result = baseline.result();
      if (!result.file.preprocessing().definitions().equals(now.preprocessing().definitions())) {
        return null;
      }
      Map<Long, Integer> places = new HashMap<>();
      for (int i = 0; i < result.units.length; i++) {
        places.put(result.units[i].identity(), i);
      }
      return new Earlier(result, baseline.change(), places);
    }

    /** The same text may hold other code in another target, if it has a directive. */
    @Nullable UnitResult share(long identity, ParsedDocument now, int start, int end) {
      UnitResult found = find(identity, now, start, end);
      if (found == null || !found.isPlain()) {
        return null;
      }
      boolean sameReading = result.file.syntax().equals(now.syntax());
      return sameReading || !now.preprocessing().hasDirectiveIn(start, end) ? found : null;
    }

    @Nullable UnitResult find(long identity, ParsedDocument now, int start, int end) {
      Integer at = places.get(identity);
      if (at == null || change.touches(result.units[at].dependencies())) {
        return null;
      }
      String before = result.file.syntax().text();
      boolean same =
          result.ends[at] - result.starts[at] == end - start
              && before.regionMatches(result.starts[at], now.syntax().text(), start, end - start);
      return same ? result.units[at] : null;
    }
  }
}
