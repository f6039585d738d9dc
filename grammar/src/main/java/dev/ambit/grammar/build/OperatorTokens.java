package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.AMP;
import static dev.ambit.grammar.generated.CSharpParser.AMP_AMP;
import static dev.ambit.grammar.generated.CSharpParser.AMP_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.AS;
import static dev.ambit.grammar.generated.CSharpParser.AWAIT;
import static dev.ambit.grammar.generated.CSharpParser.BANG;
import static dev.ambit.grammar.generated.CSharpParser.BAR;
import static dev.ambit.grammar.generated.CSharpParser.BAR_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.BAR_BAR;
import static dev.ambit.grammar.generated.CSharpParser.CARET;
import static dev.ambit.grammar.generated.CSharpParser.CARET_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.COALESCE;
import static dev.ambit.grammar.generated.CSharpParser.DOT_DOT;
import static dev.ambit.grammar.generated.CSharpParser.EQ;
import static dev.ambit.grammar.generated.CSharpParser.GE;
import static dev.ambit.grammar.generated.CSharpParser.GT;
import static dev.ambit.grammar.generated.CSharpParser.IS;
import static dev.ambit.grammar.generated.CSharpParser.LE;
import static dev.ambit.grammar.generated.CSharpParser.LT;
import static dev.ambit.grammar.generated.CSharpParser.MINUS;
import static dev.ambit.grammar.generated.CSharpParser.MINUS_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.MINUS_MINUS;
import static dev.ambit.grammar.generated.CSharpParser.NE;
import static dev.ambit.grammar.generated.CSharpParser.PERCENT;
import static dev.ambit.grammar.generated.CSharpParser.PERCENT_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.PLUS;
import static dev.ambit.grammar.generated.CSharpParser.PLUS_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.PLUS_PLUS;
import static dev.ambit.grammar.generated.CSharpParser.REF;
import static dev.ambit.grammar.generated.CSharpParser.SHL;
import static dev.ambit.grammar.generated.CSharpParser.SHL_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.SHR;
import static dev.ambit.grammar.generated.CSharpParser.SHR_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.SLASH;
import static dev.ambit.grammar.generated.CSharpParser.SLASH_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.STAR;
import static dev.ambit.grammar.generated.CSharpParser.STAR_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.SWITCH;
import static dev.ambit.grammar.generated.CSharpParser.TILDE;
import static dev.ambit.grammar.generated.CSharpParser.USHR;
import static dev.ambit.grammar.generated.CSharpParser.USHR_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.WITH;

import dev.ambit.syntax.Expr;

/** The precedence and meaning of operator tokens. */
final class OperatorTokens {
  /** Also that of {@code ?:}. */
  static final int ASSIGNMENT = 1;

  static final int COALESCING = 2;

  private OperatorTokens() {}

  static int precedence(int kind) {
    return switch (kind) {
      case COALESCE -> COALESCING;
      case BAR_BAR -> 3;
      case AMP_AMP -> 4;
      case BAR -> 5;
      case CARET -> 6;
      case AMP -> 7;
      case EQ, NE -> 8;
      case LT, GT, LE, GE, IS, AS -> 9;
      case SHL, SHR, USHR -> 10;
      case PLUS, MINUS -> 11;
      case STAR, SLASH, PERCENT -> 12;
      case SWITCH, WITH -> 13;
      case DOT_DOT -> 14;
      default -> ASSIGNMENT;
    };
  }

  /** The operator of a binary expression or a compound assignment. */
  static Expr.BinaryOperator binary(int kind) {
    return switch (kind) {
      case PLUS, PLUS_ASSIGN -> Expr.BinaryOperator.ADD;
      case MINUS, MINUS_ASSIGN -> Expr.BinaryOperator.SUBTRACT;
      case STAR, STAR_ASSIGN -> Expr.BinaryOperator.MULTIPLY;
      case SLASH, SLASH_ASSIGN -> Expr.BinaryOperator.DIVIDE;
      case PERCENT, PERCENT_ASSIGN -> Expr.BinaryOperator.REMAINDER;
      case SHL, SHL_ASSIGN -> Expr.BinaryOperator.SHIFT_LEFT;
      case SHR, SHR_ASSIGN -> Expr.BinaryOperator.SHIFT_RIGHT;
      case USHR, USHR_ASSIGN -> Expr.BinaryOperator.SHIFT_RIGHT_UNSIGNED;
      case LT -> Expr.BinaryOperator.LESS;
      case GT -> Expr.BinaryOperator.GREATER;
      case LE -> Expr.BinaryOperator.LESS_EQUAL;
      case GE -> Expr.BinaryOperator.GREATER_EQUAL;
      case EQ -> Expr.BinaryOperator.EQUAL;
      case NE -> Expr.BinaryOperator.NOT_EQUAL;
      case AMP, AMP_ASSIGN -> Expr.BinaryOperator.AND;
      case BAR, BAR_ASSIGN -> Expr.BinaryOperator.OR;
      case CARET, CARET_ASSIGN -> Expr.BinaryOperator.XOR;
      case AMP_AMP -> Expr.BinaryOperator.AND_ALSO;
      case BAR_BAR -> Expr.BinaryOperator.OR_ELSE;
      default -> Expr.BinaryOperator.COALESCE;
    };
  }

  static Expr.UnaryOperator prefix(int kind) {
    return switch (kind) {
      case PLUS -> Expr.UnaryOperator.PLUS;
      case MINUS -> Expr.UnaryOperator.MINUS;
      case BANG -> Expr.UnaryOperator.NOT;
      case TILDE -> Expr.UnaryOperator.COMPLEMENT;
      case PLUS_PLUS -> Expr.UnaryOperator.INCREMENT;
      case MINUS_MINUS -> Expr.UnaryOperator.DECREMENT;
      case CARET -> Expr.UnaryOperator.FROM_END;
      case AMP -> Expr.UnaryOperator.ADDRESS;
      case STAR -> Expr.UnaryOperator.DEREFERENCE;
      case AWAIT -> Expr.UnaryOperator.AWAIT;
      case REF -> Expr.UnaryOperator.REF;
      default -> Expr.UnaryOperator.THROW;
    };
  }
}
