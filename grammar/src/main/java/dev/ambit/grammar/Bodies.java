package dev.ambit.grammar;

import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_BLOCK;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_EXPRESSION;

import dev.ambit.grammar.build.BodyDamage;
import dev.ambit.grammar.build.Builders;
import dev.ambit.grammar.build.Marks;
import dev.ambit.grammar.parse.BodyParser;
import dev.ambit.grammar.parse.Cursor;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Tokens;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Projection;
import org.jspecify.annotations.Nullable;

/** Parses a body that the outline skipped. */
final class Bodies {
  private Bodies() {}

  static ParsedBody parse(Tokens tokens, int kind, @Nullable Projection projection) {
    Cursor cursor = new Cursor(tokens);
    Piece entry = BodyParser.run(cursor, kind);
    Marks marks = Marks.ofBody(tokens, projection);
    Builders build = new Builders(marks);
    Node root =
        switch (kind) {
          case SKIPPED_BLOCK -> build.statements.block(entry.first());
          case SKIPPED_EXPRESSION -> build.expressions.expression(entry.first());
          default -> build.statements.block(entry);
        };
    return BodyDamage.assess(root, marks, cursor.faults, entry);
  }
}
