package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.ID;

import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Tokens;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Projection;
import dev.ambit.syntax.Stretch;
import org.jspecify.annotations.Nullable;

/** Gives the marks, names and kinds of tokens to the builders. */
public final class Marks {
  final Tokens tokens;

  /** Whether marks number the edges of tokens, as in an outline, or are offsets. */
  private final boolean inOutline;

  private final int base;

  /** Whether strings are worth decoding: their values matter outside bodies alone. */
  final boolean decodesStrings;

  private final @Nullable Projection projection;

  private Marks(
      Tokens tokens, boolean inOutline, boolean decodesStrings, @Nullable Projection projection) {
    this.tokens = tokens;
    this.inOutline = inOutline;
    this.decodesStrings = decodesStrings;
    this.projection = projection;
    this.base = tokens.chars.base;
  }

  public static Marks ofOutline(Tokens tokens) {
    return new Marks(tokens, true, true, null);
  }

  public static Marks ofBody(Tokens tokens, @Nullable Projection projection) {
    return new Marks(tokens, false, false, projection);
  }

  static Marks ofConstant(Tokens tokens, Projection projection) {
    return new Marks(tokens, false, true, projection);
  }

  /** The place in {@link Tokens#edges} that an outline's mark stands for. */
  public static int edge(int mark) {
    return ~mark;
  }

  int start(int token) {
    int mark = inOutline ? ~(2 * token) : base + tokens.start(token);
    return projection == null ? mark : projection.start(mark);
  }

  int end(int token) {
    int mark = inOutline ? ~(2 * token + 1) : base + tokens.end(token);
    return projection == null ? mark : projection.end(mark);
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
    return new Name(
        tokens.word(token),
        tokens.chars.array[tokens.start(token)] == '@',
        start(token),
        end(token));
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
