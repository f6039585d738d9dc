package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.AS;
import static dev.ambit.grammar.generated.CSharpParser.ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.COALESCE;
import static dev.ambit.grammar.generated.CSharpParser.DOT_DOT;
import static dev.ambit.grammar.generated.CSharpParser.IS;
import static dev.ambit.grammar.generated.CSharpParser.QUESTION;
import static dev.ambit.grammar.generated.CSharpParser.SWITCH;
import static dev.ambit.grammar.generated.CSharpParser.WITH;

import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Limits;
import dev.ambit.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Folds one flat list of operations into a tree. Only a tighter operator makes it recurse. */
final class Precedence {
  private final Builders build;
  private final Marks marks;
  private @Nullable Piece pending;
  private int length;

  Precedence(Builders build, Piece firstOperation) {
    this.build = build;
    this.marks = build.marks;
    this.pending = firstOperation;
  }

  /** Applies the pending operations that bind at least this tightly. */
  Expr fold(Expr operand, int least) {
    Expr left = operand;
    while (pending != null && OperatorTokens.precedence(marks.kind(pending)) >= least) {
      Limits.checkChain(++length);
      Piece operation = pending;
      int kind = marks.kind(operation);
      int precedence = OperatorTokens.precedence(kind);
      if (precedence <= OperatorTokens.COALESCING) {
        left = foldFromRight(left, precedence);
      } else {
        pending = operation.next;
        left = apply(left, operation, kind, precedence);
      }
    }
    return left;
  }

  private Expr apply(Expr left, Piece operation, int kind, int precedence) {
    int from = left.from();
    int to = marks.to(operation);
    return switch (kind) {
      case IS -> new Expr.Is(left, build.patterns.pattern(operation.first()), from, to);
      case AS -> new Expr.As(left, build.types.type(operation.first()), from, to);
      case WITH -> new Expr.With(left, build.creations.initializer(operation.first()), from, to);
      case SWITCH -> new Expr.Switch(left, build.patterns.arms(operation), from, to);
      case DOT_DOT -> new Expr.Range(left, build.expressions.optional(operation.first), from, to);
      default -> {
        Expr right = fold(build.expressions.expression(operation.last()), precedence + 1);
        yield new Expr.Binary(left, OperatorTokens.binary(kind), right, from, right.to());
      }
    };
  }

  private Expr foldFromRight(Expr first, int precedence) {
    List<Piece> operations = new ArrayList<>(2);
    List<Expr> lefts = new ArrayList<>(2);
    Expr right = first;
    while (pending != null && OperatorTokens.precedence(marks.kind(pending)) == precedence) {
      Limits.checkChain(++length);
      Piece operation = pending;
      pending = operation.next;
      operations.add(operation);
      lefts.add(right);
      right = fold(build.expressions.expression(operation.last()), precedence + 1);
    }
    for (int i = operations.size() - 1; i >= 0; i--) {
      right = join(lefts.get(i), operations.get(i), right);
    }
    return right;
  }

  private Expr join(Expr left, Piece operation, Expr right) {
    int kind = marks.kind(operation);
    int from = left.from();
    int to = right.to();
    return switch (kind) {
      case QUESTION ->
          new Expr.Conditional(
              left, build.expressions.expression(operation.first()), right, from, to);
      case COALESCE -> new Expr.Binary(left, Expr.BinaryOperator.COALESCE, right, from, to);
      case ASSIGN -> new Expr.Assign(left, null, right, from, to);
      default -> new Expr.Assign(left, OperatorTokens.binary(kind), right, from, to);
    };
  }
}
