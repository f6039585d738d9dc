package dev.ambit.workspace;

/** What has changed in the declarations that a file can see. */
final class Change {
  static final Change NOTHING = new Change(new Keys());
  static final Change EVERYTHING = new Change(new Keys());

  /** Past this, asking each unit costs about as much as checking it. */
  private static final int MAX_KEYS = 20_000;

  private final Keys keys;

  private Change(Keys keys) {
    this.keys = keys;
  }

  static Change of(Keys keys) {
    if (keys.size() == 0) {
      return NOTHING;
    }
    return keys.size() > MAX_KEYS ? EVERYTHING : new Change(keys);
  }

  Change and(Change other) {
    if (this == EVERYTHING || other == NOTHING) {
      return this;
    }
    if (this == NOTHING || other == EVERYTHING) {
      return other;
    }
    Keys both = new Keys();
    both.addAll(keys);
    both.addAll(other.keys);
    return both.size() == keys.size() ? this : of(both);
  }

  boolean touches(int[] dependencies) {
    return this == EVERYTHING || keys.containsAny(dependencies);
  }
}
