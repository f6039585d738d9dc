package dev.ambit.workspace;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What has changed in the declarations that a file can see. It may be worked out only when first
 * asked about, so that an edit does not wait for the projects that refer to its own.
 */
final class Change {
  static final Change NOTHING = new Change(new Keys(), null);
  static final Change EVERYTHING = new Change(new Keys(), null);

  /** Past this, asking each unit costs about as much as checking it. */
  private static final int MAX_KEYS = 20_000;

  private final Keys keys;
  private @Nullable Supplier<Change> pending;
  private volatile @Nullable Change settled;

  private Change(Keys keys, @Nullable Supplier<Change> pending) {
    this.keys = keys;
    this.pending = pending;
    this.settled = pending == null ? this : null;
  }

  /** Takes a copy of the keys. */
  static Change of(Keys keys) {
    if (keys.size() == 0 || keys.size() > MAX_KEYS) {
      return keys.size() == 0 ? NOTHING : EVERYTHING;
    }
    Keys copy = new Keys();
    copy.addAll(keys);
    return new Change(copy, null);
  }

  static Change later(Supplier<Change> computation) {
    return new Change(NOTHING.keys, computation);
  }

  /**
   * This change and a newer one. This one is worked out now, so that no chain of them builds up.
   */
  Change then(Change newer) {
    Change older = settled();
    if (older == NOTHING || older == EVERYTHING) {
      return older == NOTHING ? newer : older;
    }
    return newer.settled == null
        ? later(() -> older.and(newer.settled()))
        : older.and(newer.settled());
  }

  boolean touches(int[] dependencies) {
    Change known = settled();
    return known == EVERYTHING || known.keys.containsAny(dependencies);
  }

  private Change and(Change other) {
    if (other == EVERYTHING) {
      return other;
    }
    Keys both = new Keys();
    both.addAll(keys);
    int known = both.version();
    both.addAll(other.keys);
    return both.version() == known ? this : of(both);
  }

  private Change settled() {
    Change known = settled;
    return known != null ? known : settle();
  }

  private synchronized Change settle() {
    if (pending != null) {
      settled = pending.get();
      pending = null;
    }
    return Objects.requireNonNull(settled);
  }
}
