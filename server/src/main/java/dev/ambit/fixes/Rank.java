package dev.ambit.fixes;

/**
 * The kinds of remedy, the best first. The preferred fix is the first that holds without a hazard.
 */
public enum Rank {
  /** Mends the use, and lets nobody in. */
  USE,
  /** Drops or changes a keyword that cannot stand. */
  KEYWORD,
  /** Narrows a declaration to fit a type whose accessibility somebody wrote. */
  NARROW,
  /** Mends a grant that was meant for the user's assembly. */
  MEND_GRANT,
  /** Befriends a test project. */
  TEST_GRANT,
  /**
   * Gives a declaration the accessibility that its uses or its base ask for. Within one assembly no
   * grant is proposed, so only a widening beyond it comes after one.
   */
  WIDEN,
  /** Befriends any other project. */
  GRANT,
  /** A keyword that serves where the usual one does not. */
  OTHER_KEYWORD,
  /** Adds a member, a type or a statement. */
  ADDITION,
  /** Only a person may choose it. */
  MANUAL;

  boolean isBefore(Rank other) {
    return compareTo(other) < 0;
  }
}
