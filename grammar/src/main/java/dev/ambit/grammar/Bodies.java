package dev.ambit.grammar;

import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_BLOCK;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_EXPRESSION;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.grammar.generated.CSharpParser;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.ParsedBody;

/** Parses a body that the outline skipped. */
final class Bodies {
  private Bodies() {}

  static ParsedBody parse(Tokens tokens, int kind) {
    Cursor cursor = new Cursor(tokens);
    Piece entry = run(cursor, kind);
    Builders build = new Builders(Marks.ofBody(tokens));
    Node root =
        switch (kind) {
          case SKIPPED_BLOCK -> build.statements.block(entry.first());
          case SKIPPED_EXPRESSION -> build.expressions.expression(entry.first());
          default -> build.statements.block(entry);
        };
    return new ParsedBody(root, cursor.faults.finish());
  }

  static boolean parses(Tokens tokens, int kind) {
    Cursor cursor = new Cursor(tokens);
    run(cursor, kind);
    return cursor.faults.finish().isEmpty();
  }

  @CanIgnoreReturnValue
  private static Piece run(Cursor cursor, int kind) {
    CSharpParser parser = new CSharpParser(cursor);
    return switch (kind) {
      case SKIPPED_BLOCK -> parser.blockEntry();
      case SKIPPED_EXPRESSION -> parser.expressionEntry();
      default -> parser.statementsEntry();
    };
  }
}
