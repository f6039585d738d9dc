package dev.ambit.grammar.build;

import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.IntList;
import dev.ambit.syntax.Body;

/** Numbers the bodies of an outline as it is built. */
public final class BodyTable {
  private final Marks marks;
  private final IntList tokens = new IntList();
  private final IntList kinds = new IntList();

  public BodyTable(Marks marks) {
    this.marks = marks;
  }

  Body add(Piece skipped) {
    tokens.add(skipped.from);
    kinds.add(marks.kind(skipped));
    return new Body(tokens.size() - 1, marks.from(skipped), marks.to(skipped));
  }

  /** The token that stands for each body. */
  public int[] tokens() {
    return tokens.toArray();
  }

  /** For each body, one of the {@code SKIPPED} kinds. */
  public int[] kinds() {
    return kinds.toArray();
  }
}
