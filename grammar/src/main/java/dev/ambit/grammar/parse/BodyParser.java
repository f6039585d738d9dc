package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_BLOCK;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_EXPRESSION;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.grammar.generated.CSharpParser;
import dev.ambit.grammar.scan.Tokens;

/** Runs the parser over a body that the outline skipped. */
public final class BodyParser {
  private BodyParser() {}

  static boolean parses(Tokens tokens, int kind) {
    Cursor cursor = new Cursor(tokens);
    run(cursor, kind);
    return cursor.faults.finish().isEmpty();
  }

  @CanIgnoreReturnValue
  public static Piece run(Cursor cursor, int kind) {
    CSharpParser parser = new CSharpParser(cursor);
    return switch (kind) {
      case SKIPPED_BLOCK -> parser.blockEntry();
      case SKIPPED_EXPRESSION -> parser.expressionEntry();
      default -> parser.statementsEntry();
    };
  }
}
