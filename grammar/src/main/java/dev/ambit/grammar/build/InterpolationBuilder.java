package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.HOLE_CLOSE;
import static dev.ambit.grammar.generated.CSharpParser.TEXT_CLOSE;

import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Literals;
import dev.ambit.grammar.scan.Tokens;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Stretch;
import java.util.ArrayList;
import java.util.List;

/** Makes the record of an interpolated string. Its text is what lies between its tokens. */
final class InterpolationBuilder {
  private InterpolationBuilder() {}

  static Expr interpolated(Builders build, Piece string) {
    Marks marks = build.marks;
    List<String> texts = texts(marks.tokens, string);
    List<Expr.Part> parts = List.of();
    int before = string.from;
    Piece hole = string.first;
    for (String text : texts) {
      if (!text.isEmpty()) {
        Stretch at = new Stretch(marks.end(before), marks.start(before + 1));
        parts = Lists.add(parts, new Expr.Text(text, at));
      }
      if (hole != null) {
        parts = Lists.add(parts, hole(build, hole));
        before = hole.to - 1;
        hole = hole.next;
      }
    }
    return new Expr.Interpolated(Lists.done(parts), marks.from(string), marks.to(string));
  }

  private static Expr.Hole hole(Builders build, Piece hole) {
    Tokens tokens = build.marks.tokens;
    int close = hole.to - 1;
    return new Expr.Hole(
        build.expressions.expression(hole.first()),
        build.expressions.optional(hole.first().next),
        tokens.kind(close) == HOLE_CLOSE && tokens.chars.array[tokens.start(close)] == ':',
        build.marks.stretch(hole));
  }

  /** The text before each hole, and after the last. */
  private static List<String> texts(Tokens tokens, Piece string) {
    List<String> written = new ArrayList<>();
    int before = string.from;
    for (Piece hole = string.first; hole != null; hole = hole.next) {
      written.add(textAfter(tokens, before));
      before = hole.to - 1;
    }
    boolean closed = string.to == before + 2 && tokens.kind(before + 1) == TEXT_CLOSE;
    written.add(closed ? textAfter(tokens, before) : "");
    String opening = tokens.chars.text(tokens.start(string.from), tokens.end(string.from));
    return Literals.decodeAround(opening, written);
  }

  private static String textAfter(Tokens tokens, int token) {
    int start = tokens.end(token);
    return tokens.chars.text(start, Math.max(start, tokens.start(token + 1)));
  }
}
