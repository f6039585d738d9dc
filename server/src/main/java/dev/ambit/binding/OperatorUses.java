package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Stretch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds unary and binary operators, as far as their result types go. */
final class OperatorUses {
  private final Binder binder;
  private final PredefinedOperators predefined;
  private final UserOperators declared;

  OperatorUses(Binder binder) {
    this.binder = binder;
    this.predefined = new PredefinedOperators(binder);
    this.declared = new UserOperators(binder);
  }

  Value unary(Expr.Unary syntax) {
    Expr.UnaryOperator operator = syntax.operator();
    if (operator == Expr.UnaryOperator.INCREMENT || operator == Expr.UnaryOperator.DECREMENT) {
      return new Value.Typed(
          updated(syntax.operand(), operator == Expr.UnaryOperator.INCREMENT ? "++" : "--")
              .finish(null));
    }
    Value operand = binder.bind(syntax.operand());
    if (operator == Expr.UnaryOperator.REF) {
      return operand;
    }
    if (operator == Expr.UnaryOperator.ADDRESS && operand instanceof Callable group) {
      return new Callable.Address(group);
    }
    Type type = operand.finish(null);
    return switch (operator) {
      case THROW -> Value.Bare.ANY;
      case AWAIT ->
          new Value.Typed(
              binder.protocols.awaited(type, new Stretch(syntax.from(), syntax.operand().from())));
      case FROM_END ->
          new Value.Typed(
              predefined.lift(binder.core(Known.INDEX), Types.is(type, Known.NULLABLE)));
      case ADDRESS ->
          new Value.Typed(type instanceof Type.Unknown ? Type.UNKNOWN : new Type.Pointer(type));
      case DEREFERENCE ->
          new Value.Typed(type instanceof Type.Pointer pointer ? pointer.element() : Type.UNKNOWN);
      case PLUS -> arithmetic("+", operand, type, syntax);
      case MINUS -> arithmetic("-", operand, type, syntax);
      case COMPLEMENT -> arithmetic("~", operand, type, syntax);
      case NOT -> arithmetic("!", operand, type, syntax);
      default -> Value.Typed.UNKNOWN;
    };
  }

  /**
   * Binds the target of {@code ++} or {@code +=}. A property is no variable, so it needs its setter
   * even where its type has an operator that works in place.
   */
  Value updated(Expr target, String symbol) {
    Expr outer = binder.subscription;
    Expr bare = target;
    while (bare instanceof Expr.Parenthesized parenthesized) {
      bare = parenthesized.inner();
    }
    binder.subscription = symbol.equals("+=") || symbol.equals("-=") ? bare : null;
    Value value = binder.expressions.link(target, Use.Form.READ_WRITE);
    binder.subscription = outer;
    return value;
  }

  private Value arithmetic(String symbol, Value operand, Type type, Expr.Unary syntax) {
    Value result = predefined.unary(syntax, type, operand.constant());
    if (result != null) {
      return result;
    }
    List<Arg> operands = Arg.of(List.of(type));
    return isOpaque(type)
        ? new Value.Typed(Iteration.derived(type))
        : new Value.Typed(declared.bind(symbol, operands, syntax).result());
  }

  private static boolean isOpaque(@Nullable Type type) {
    return type instanceof Type.Unknown || type == Type.Special.DYNAMIC;
  }

  /** A long sum leans left, so its spine is walked in a loop. */
  Value binary(Expr.Binary syntax) {
    if (!(syntax.left() instanceof Expr.Binary)) {
      return combine(binder.bind(syntax.left()), syntax);
    }
    List<Expr.Binary> spine = new ArrayList<>();
    Expr leftmost = syntax;
    while (leftmost instanceof Expr.Binary next) {
      spine.add(next);
      leftmost = next.left();
    }
    Value value = binder.bind(leftmost);
    for (int i = spine.size() - 1; i >= 0; i--) {
      value = binder.recorder.means(spine.get(i), combine(value, spine.get(i)));
    }
    return value;
  }

  private Value combine(Value left, Expr.Binary syntax) {
    Expr.BinaryOperator operator = syntax.operator();
    Value right = binder.bind(syntax.right());
    if (operator == Expr.BinaryOperator.COALESCE) {
      return coalesce(left, right);
    }
    if (operator == Expr.BinaryOperator.ADD
        && left instanceof Interpolation first
        && right instanceof Interpolation second) {
      return first.append(second);
    }
    Value result = predefined.binary(operator, left, right);
    if (result == null && (isOpaque(left.type()) || isOpaque(right.type()))) {
      result =
          new Value.Typed(
              Iteration.derived(
                  isOpaque(left.type()) ? left.typeOrUnknown() : right.typeOrUnknown()));
    }
    if (result == null) {
      List<Arg> operands = List.of(new Arg(left), new Arg(right));
      Resolution resolution = declared.bind(symbol(operator), operands, syntax);
      if (!resolution.failed()) {
        resolution.finish(operands);
        boolean text =
            !resolution.isSure()
                && !PredefinedOperators.compares(operator)
                && hasString(left, right);
        return new Value.Typed(text ? Type.UNKNOWN : resolution.result());
      }
      result = new Value.Typed(lastResort(operator, left, right));
    }
    finishBeside(left, right);
    finishBeside(right, left);
    return result;
  }

  /**
   * An operand with no type takes the other's. That is no conversion to blame a hidden member for.
   */
  private static void finishBeside(Value operand, Value other) {
    Value value = operand instanceof Shadowed shadowed ? shadowed.visible() : operand;
    value.finish(value.type() == null ? other.typeOrUnknown() : null);
  }

  private static boolean hasString(Value left, Value right) {
    return Types.is(left.type(), Known.STRING) || Types.is(right.type(), Known.STRING);
  }

  /** The operators of the language that take any object, where the types declare none that fits. */
  private Type lastResort(Expr.BinaryOperator operator, Value left, Value right) {
    if (operator == Expr.BinaryOperator.ADD && hasString(left, right)) {
      return declared.allKnown("+", left, right) ? binder.core(Known.STRING) : Type.UNKNOWN;
    }
    if (left instanceof Shadowed shadowed
        && shadowed.isPlain()
        && predefined.binary(operator, shadowed.hidden(), right) != null) {
      shadowed.blame(Complaint.NO_OPERATOR);
    } else if (right instanceof Shadowed shadowed
        && shadowed.isPlain()
        && predefined.binary(operator, left, shadowed.hidden()) != null) {
      shadowed.blame(Complaint.NO_OPERATOR);
    }
    return PredefinedOperators.compares(operator)
            && declared.allKnown(symbol(operator), left, right)
        ? binder.core(Known.BOOL)
        : Type.UNKNOWN;
  }

  private Value coalesce(Value left, Value right) {
    if (left.type() == null) {
      return new Value.Typed(left.finish(right.finish(null)));
    }
    Type a = left.finish(null);
    Type bare = Types.withoutNullable(a);
    for (Type candidate :
        right.type() == Type.Special.DYNAMIC ? List.<Type>of() : List.of(bare, a)) {
      Truth fits = binder.conversions.implicit(right, candidate);
      if (fits != Truth.NO) {
        right.finish(candidate);
        return new Value.Typed(
            fits == Truth.YES || right.type() == null ? candidate : Type.UNKNOWN);
      }
    }
    return new Value.Typed(right.finish(null));
  }

  static String symbol(Expr.BinaryOperator operator) {
    return switch (operator) {
      case ADD -> "+";
      case SUBTRACT -> "-";
      case MULTIPLY -> "*";
      case DIVIDE -> "/";
      case REMAINDER -> "%";
      case SHIFT_LEFT -> "<<";
      case SHIFT_RIGHT -> ">>";
      case SHIFT_RIGHT_UNSIGNED -> ">>>";
      case LESS -> "<";
      case GREATER -> ">";
      case LESS_EQUAL -> "<=";
      case GREATER_EQUAL -> ">=";
      case EQUAL -> "==";
      case NOT_EQUAL -> "!=";
      case AND, AND_ALSO -> "&";
      case OR, OR_ELSE -> "|";
      case XOR -> "^";
      case COALESCE -> "??";
    };
  }
}
