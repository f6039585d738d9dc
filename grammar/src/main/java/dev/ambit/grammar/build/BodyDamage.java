package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.DOT;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.QUESTION_DOT;
import static dev.ambit.grammar.generated.CSharpParser.RBRACE;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ambit.grammar.generated.CSharpParser.StatementContext;
import dev.ambit.grammar.parse.Faults;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Tokens;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds how far the syntax errors of a body reach: over the statements that hold them, and to every
 * mention of a name that one of those may have meant to declare.
 */
public final class BodyDamage {
  private final Tokens tokens;
  private final BitSet damaged = new BitSet();

  /** The faulty tokens that no statement has been blamed for yet. */
  private final BitSet unclaimed;

  private BodyDamage(Tokens tokens, Faults faults) {
    this.tokens = tokens;
    this.unclaimed = faults.touched();
  }

  /** The body with its errors. They reach everywhere if they may have moved a scope's end. */
  public static ParsedBody assess(Node root, Marks marks, Faults faults, Piece entry) {
    List<SyntaxError> errors = faults.finish();
    if (errors.isEmpty()) {
      return new ParsedBody(root, errors);
    }
    Tokens tokens = marks.tokens;
    int count = 0;
    int depth = 0;
    for (; tokens.kind(count) != EOF && depth >= 0; count++) {
      depth += tokens.kind(count) == LBRACE ? 1 : tokens.kind(count) == RBRACE ? -1 : 0;
    }
    if (depth != 0 || tokens.unclosed.size() > 0) {
      return new ParsedBody(root, errors);
    }
    BodyDamage damage = new BodyDamage(tokens, faults);
    damage.blameWithin(entry);
    if (!(root instanceof Stmt.Block) && !damage.unclaimed.isEmpty()) {
      return new ParsedBody(root, errors);
    }
    damage.damaged.or(damage.unclaimed);
    damage.spreadByName(count);
    List<Stretch> stretches = new ArrayList<>();
    for (int from = damage.damaged.nextSetBit(0); from >= 0 && from < count; ) {
      int to = Math.min(count, damage.damaged.nextClearBit(from));
      stretches.add(new Stretch(marks.start(from), marks.end(to - 1)));
      from = damage.damaged.nextSetBit(to);
    }
    return new ParsedBody(root, errors, List.copyOf(stretches));
  }

  /** Each fault goes to the innermost statement around it. */
  private void blameWithin(Piece outer) {
    Piece previous = null;
    for (Piece piece = outer.first; piece != null; previous = piece, piece = piece.next) {
      if (holdsFault(piece)) {
        blameWithin(piece);
      }
      if (piece instanceof StatementContext && (holdsFault(piece) || continues(previous, piece))) {
        damaged.set(piece.from, piece.to);
        unclaimed.clear(piece.from, piece.to);
      }
    }
  }

  private boolean holdsFault(Piece piece) {
    int fault = unclaimed.nextSetBit(piece.from);
    return fault >= 0 && fault < piece.to;
  }

  /** Whether a statement is laid out as the rest of something broken before it. */
  private boolean continues(@Nullable Piece previous, Piece statement) {
    int before = statement.from - 1;
    if (before < 0 || !(damaged.get(before) || unclaimed.get(before))) {
      return false;
    }
    int start = previous != null && previous.to == statement.from ? previous.from : before;
    return !tokens.startsLine(statement.from)
        || tokens.indent(statement.from) > tokens.indent(start);
  }

  private void spreadByName(int count) {
    Set<String> names = new HashSet<>();
    for (int i = damaged.nextSetBit(0); i >= 0 && i < count; i = damaged.nextSetBit(i + 1)) {
      if (isSimpleName(i) && !isDot(i + 1)) {
        names.add(tokens.word(i));
      }
    }
    for (int i = 0; i < count; i++) {
      if (isSimpleName(i) && names.contains(tokens.word(i))) {
        damaged.set(i);
      }
    }
  }

  private boolean isSimpleName(int i) {
    return tokens.kind(i) == ID && (i == 0 || !isDot(i - 1) || tokens.startsLine(i));
  }

  private boolean isDot(int i) {
    return tokens.kind(i) == DOT || tokens.kind(i) == QUESTION_DOT;
  }
}
