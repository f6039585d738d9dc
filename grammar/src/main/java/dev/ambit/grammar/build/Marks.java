package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.ID;

import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Tokens;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Stretch;
import org.jspecify.annotations.Nullable;

/** Gives the marks, names and kinds of tokens to the builders. */
public final class Marks {
  final Tokens tokens;

  /** Whether marks number the edges of tokens, as in an outline, or are offsets. */
  final boolean inOutline;

  private final int base;

  private Marks(Tokens tokens, boolean inOutline) {
    this.tokens = tokens;
    this.inOutline = inOutline;
    this.base = tokens.chars.base;
  }

  public static Marks ofOutline(Tokens tokens) {
    return new Marks(tokens, true);
  }

  public static Marks ofBody(Tokens tokens) {
    return new Marks(tokens, false);
  }

  /** The place in {@link Tokens#edges} that an outline's mark stands for. */
  public static int edge(int mark) {
    return ~mark;
  }

  int start(int token) {
    return inOutline ? ~(2 * token) : base + tokens.start(token);
  }

  int end(int token) {
    return inOutline ? ~(2 * token + 1) : base + tokens.end(token);
  }

  /** A rule that matched nothing lies at the end of the token before it. */
  int from(Piece piece) {
    return piece.to > piece.from ? start(piece.from) : to(piece);
  }

  int to(Piece piece) {
    return piece.to == 0 ? start(0) : end(piece.to - 1);
  }

  /** The kind of a rule's first token, or 0 if it matched nothing. */
  int kind(Piece piece) {
    return kind(piece, 0);
  }

  int kind(Piece piece, int index) {
    return piece.from + index < piece.to ? tokens.kind(piece.from + index) : 0;
  }

  /** The name that is some tokens into a rule, or an empty one. */
  Name name(Piece piece, int index) {
    int token = piece.from + index;
    if (token < piece.to && tokens.kind(token) == ID) {
      return word(token);
    }
    return new Name("", to(piece), to(piece));
  }

  Name name(Piece piece) {
    return name(piece, 0);
  }

  @Nullable Name optionalName(@Nullable Piece piece) {
    return piece == null ? null : name(piece, 0);
  }

  Name word(int token) {
    return new Name(tokens.word(token), start(token), end(token));
  }

  String text(int token) {
    return tokens.chars.text(tokens.start(token), tokens.end(token));
  }

  Stretch stretch(Piece piece) {
    return new Stretch(from(piece), to(piece));
  }

  Stretch stretch(int token) {
    return new Stretch(start(token), end(token));
  }
}
