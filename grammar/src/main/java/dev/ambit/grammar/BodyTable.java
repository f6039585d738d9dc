package dev.ambit.grammar;

import dev.ambit.syntax.Body;

/** Numbers the bodies of an outline as it is built. */
final class BodyTable {
  private final Marks marks;
  private final IntList tokens = new IntList();
  private final IntList kinds = new IntList();

  BodyTable(Marks marks) {
    this.marks = marks;
  }

  Body add(Piece skipped) {
    tokens.add(skipped.from);
    kinds.add(marks.kind(skipped));
    return new Body(tokens.size() - 1, marks.from(skipped), marks.to(skipped));
  }

  /** The token that stands for each body. */
  int[] tokens() {
    return tokens.toArray();
  }

  /** For each body, one of the {@code SKIPPED} kinds. */
  int[] kinds() {
    return kinds.toArray();
  }
}
