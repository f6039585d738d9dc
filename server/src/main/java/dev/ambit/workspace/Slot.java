package dev.ambit.workspace;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One file in one project. Snapshots share it for as long as neither its text nor its compilation
 * changes.
 */
final class Slot {
  private final Compilation compilation;
  private final Parse parse;
  private volatile @Nullable Baseline baseline;
  private volatile @Nullable FileResult result;

  /** The last one made, which may be another snapshot's. */
  volatile @Nullable LateResult late;

  /** An earlier result, and all that has changed around the file since. */
  record Baseline(FileResult result, Change change) {}

  Slot(Compilation compilation, Parse parse, @Nullable Baseline baseline) {
    this.compilation = compilation;
    this.parse = parse;
    this.baseline = baseline;
  }

  Compilation compilation() {
    return compilation;
  }

  Parse parse() {
    return parse;
  }

  /** What the next version of this slot can start from. */
  @Nullable Baseline baseline() {
    // In this order, since a check sets the result and then drops the baseline.
    Baseline earlier = baseline;
    FileResult known = result;
    return known != null ? new Baseline(known, Change.NOTHING) : earlier;
  }

  /** Whether checking it might give something else than its last check did. */
  boolean isStale() {
    return isStale(baseline());
  }

  private boolean isStale(@Nullable Baseline from) {
    return from == null
        || from.result().file != parse.ifDone()
        || from.result().isTouchedBy(from.change());
  }

  /** Whether its last check left work to a {@link LateResult}, which any edit may change. */
  boolean readsBodies() {
    Baseline from = baseline();
    return from != null && from.result().readsBodies;
  }

  /** Whether its last check found anything. */
  boolean hadFaults() {
    Baseline from = baseline();
    return from != null && from.result().hasFaults;
  }

  /** It takes no lock, so urgent work never waits for paused work on the same file. */
  FileResult check(FileChecker checker, Supplier<@Nullable Baseline> sibling) {
    FileResult known = result;
    if (known != null) {
      return known;
    }
    Baseline from = baseline();
    known =
        from != null && !isStale(from)
            ? from.result()
            : checker.check(compilation, parse.get(), from, from == null ? sibling.get() : null);
    result = known;
    baseline = null;
    return known;
  }
}
