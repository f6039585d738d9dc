package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_EXPRESSION;
import static dev.ambit.grammar.generated.CSharpParser.TEXT_CLOSE;
import static dev.ambit.grammar.generated.CSharpParser.TEXT_OPEN;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ambit.grammar.parse.BodyParser;
import dev.ambit.grammar.parse.Cursor;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Caution;
import dev.ambit.grammar.scan.Chars;
import dev.ambit.grammar.scan.InactiveRanges;
import dev.ambit.grammar.scan.Tokens;
import dev.ambit.syntax.ConstantSyntax;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Projection;
import dev.ambit.syntax.TooDeepException;

/** A constant's initializer, kept as text because few are ever asked for. */
record ConstantText(String text, int from, int to) implements ConstantSyntax, Projection {
  static ConstantText of(Marks marks, Piece skipped) {
    String text = marks.text(skipped.from);
    if (text.indexOf('#') >= 0) {
      Tokens outline = marks.tokens;
      text = joined(outline.within(outline.start(skipped.from), outline.end(skipped.from)));
    }
    return new ConstantText(text, marks.from(skipped), marks.to(skipped));
  }

  /** The tokens, with one space for whatever stands between two of them. */
  private static String joined(Tokens tokens) {
    StringBuilder text = new StringBuilder();
    int end = 0;
    int depth = 0;
    for (int i = 0; tokens.kind(i) != EOF; i++) {
      int start = depth > 0 ? end : Math.max(end, tokens.start(i));
      text.append(start > end && i > 0 ? " " : "");
      end = Math.max(start, tokens.end(i));
      text.append(tokens.chars.array, start, end - start);
      depth += tokens.kind(i) == TEXT_OPEN ? 1 : tokens.kind(i) == TEXT_CLOSE ? -1 : 0;
    }
    return text.toString();
  }

  @Override
  public Expr expression() {
    Tokens tokens =
        new Tokens(new Chars(text, 0, text.length()), InactiveRanges.NONE, Caution.NONE, 8);
    Cursor cursor = new Cursor(tokens);
    try {
      Piece entry = BodyParser.run(cursor, SKIPPED_EXPRESSION);
      return cursor.faults.finish().isEmpty()
          ? new Builders(Marks.ofConstant(tokens, this)).expressions.expression(entry.first())
          : new Expr.Missing(from, to);
    } catch (TooDeepException | StackOverflowError _) {
      return new Expr.Missing(from, to);
    }
  }

  @Override
  public int start(int offset) {
    return from;
  }

  @Override
  public int end(int offset) {
    return to;
  }
}
