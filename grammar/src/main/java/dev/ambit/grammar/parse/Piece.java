package dev.ambit.grammar.parse;

import dev.ambit.grammar.scan.Tokens;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * What one grammar rule matched. It links its subrules and holds token numbers, which spares the
 * lists, token objects and terminal nodes of ANTLR's own tree.
 */
public class Piece extends ParserRuleContext {
  /** Its first token. */
  public int from;

  /** The token after its last. */
  public int to;

  /** The bracket that this rule opened last, or {@link Tokens#NONE}. */
  int opener = Tokens.NONE;

  public @Nullable Piece first;
  public @Nullable Piece last;
  public @Nullable Piece next;

  public Piece(@Nullable ParserRuleContext parent, int invokingState) {
    this.parent = parent;
  }

  public @Nullable Piece outer() {
    return (Piece) parent;
  }

  /** The rule around this one, or -1. */
  int outerRule() {
    return parent == null ? -1 : parent.getRuleIndex();
  }

  /** The first subrule, where the grammar calls one whatever the input. */
  public Piece first() {
    return Objects.requireNonNull(first);
  }

  public Piece last() {
    return Objects.requireNonNull(last);
  }

  public Piece next() {
    return Objects.requireNonNull(next);
  }

  void removeLast() {
    Piece before = null;
    for (Piece piece = first; piece != null && piece.next != null; piece = piece.next) {
      before = piece;
    }
    last = before;
    if (before == null) {
      first = null;
    } else {
      before.next = null;
    }
  }

  public Piece the(int rule) {
    return Objects.requireNonNull(find(rule));
  }

  public @Nullable Piece find(int rule) {
    Piece piece = first;
    while (piece != null && piece.getRuleIndex() != rule) {
      piece = piece.next;
    }
    return piece;
  }
}
