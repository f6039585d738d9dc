package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operators of the language on numbers, truth values, enums, strings, delegates and pointers.
 */
final class PredefinedOperators {
  /** The first of these that takes both operands is the best: section 12.4.7 of the C# standard. */
  private static final List<Known> PROMOTIONS =
      List.of(
          Known.INT,
          Known.UINT,
          Known.NINT,
          Known.NUINT,
          Known.LONG,
          Known.ULONG,
          Known.FLOAT,
          Known.DOUBLE,
          Known.DECIMAL);

  private final Binder binder;

  PredefinedOperators(Binder binder) {
    this.binder = binder;
  }

  static boolean compares(Expr.BinaryOperator operator) {
    return operator.compareTo(Expr.BinaryOperator.LESS) >= 0
        && operator.compareTo(Expr.BinaryOperator.NOT_EQUAL) <= 0;
  }

  /** Whether the type can declare no operator that the language lacks. */
  static boolean isPlain(Type type) {
    return Numerics.of(type) != null
        || Types.is(type, Known.BOOL)
        || Types.is(type, TypeSymbol.Kind.ENUM)
        || Types.is(type, Known.STRING);
  }

  Type lift(Type type, boolean lifted) {
    return lifted && TypeFacts.isLiftable(type)
        ? binder.environment.core(Known.NULLABLE, List.of(type))
        : type;
  }

  /** Null where none is known to apply. */
  @SuppressWarnings("ReferenceEquality") // An unchanged type is the same object.
  @Nullable Value unary(Expr.Unary syntax, Type type, @Nullable Constant constant) {
    Type bare = Types.withoutNullable(type);
    if (!isPlain(bare)) {
      return null;
    }
    Known number = Numerics.of(bare);
    Expr.UnaryOperator operator = syntax.operator();
    Type result =
        number == null
            ? bare
            : binder.core(
                operator == Expr.UnaryOperator.MINUS
                    ? negated(number, syntax.operand())
                    : Numerics.promote(number));
    if (constant == null || bare != type) {
      return new Value.Typed(lift(result, bare != type));
    }
    Constant value =
        switch (operator) {
          case MINUS -> constant.map(BigInteger::negate);
          case NOT -> constant.map(holds -> Constant.truth(holds.signum() == 0));
          case COMPLEMENT -> number == null ? Constant.UNKNOWN : constant.map(BigInteger::not);
          default -> constant;
        };
    return new Value.Typed(result, value.as(result), null);
  }

  /**
   * The least {@code int} and {@code long} are written as a minus before a number too large for
   * them.
   */
  private static Known negated(Known number, Expr operand) {
    if (number == Known.UINT) {
      return operand instanceof Expr.Literal literal
              && literal.value().replace("_", "").equals("2147483648")
          ? Known.INT
          : Known.LONG;
    }
    return number == Known.ULONG ? Known.LONG : Numerics.promote(number);
  }

  /** Null where none is known to apply, or one that a type declares may come first. */
  @SuppressWarnings("ReferenceEquality") // An unchanged type is the same object.
  @Nullable Value binary(Expr.BinaryOperator operator, Value left, Value right) {
    Type a = typeOf(left, right);
    Type b = typeOf(right, left);
    if (a == null || b == null) {
      return null;
    }
    Type bareA = Types.withoutNullable(a);
    Type bareB = Types.withoutNullable(b);
    Type type =
        compares(operator)
            ? comparison(bareA, bareB)
            : arithmetic(operator, bareA, left.constant(), bareB, right.constant());
    if (type == null) {
      return null;
    }
    Constant first = left.constant();
    Constant second = right.constant();
    if (first != null && second != null && bareA == a && bareB == b) {
      return new Value.Typed(type, first.combine(operator, second, type), null);
    }
    boolean lifted =
        bareA != a || bareB != b || left == Value.Bare.NULL || right == Value.Bare.NULL;
    return new Value.Typed(lift(type, lifted && !compares(operator)));
  }

  /**
   * {@code null} and {@code default} take the other operand's type, and a function a delegate's.
   */
  private static @Nullable Type typeOf(Value operand, Value other) {
    Type type = operand.type();
    return type == null
            && (operand instanceof Value.Bare || Types.is(other.type(), TypeSymbol.Kind.DELEGATE))
        ? other.type()
        : type;
  }

  @SuppressWarnings("ReferenceEquality") // Such a type is one object.
  private @Nullable Type comparison(Type a, Type b) {
    return (isNumberOrEnum(a) && isNumberOrEnum(b))
            || (a == b && isPlain(a))
            || (TypeFacts.isPointer(a) && TypeFacts.isPointer(b))
        ? binder.core(Known.BOOL)
        : null;
  }

  static boolean isNumberOrEnum(Type type) {
    return Numerics.of(type) != null || Types.is(type, TypeSymbol.Kind.ENUM);
  }

  @SuppressWarnings("ReferenceEquality") // Such a type is one object.
  private @Nullable Type arithmetic(
      Expr.BinaryOperator operator,
      Type a,
      @Nullable Constant first,
      Type b,
      @Nullable Constant second) {
    Known left = Numerics.of(a);
    Known right = Numerics.of(b);
    if (left != null && right != null) {
      return switch (operator) {
        case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> binder.core(Numerics.promote(left));
        default ->
            left == right
                ? binder.core(Numerics.promote(left))
                : promote(left, first, right, second);
      };
    }
    if (isNumberOrEnum(a) && isNumberOrEnum(b)) {
      return operator == Expr.BinaryOperator.SUBTRACT && left == null && right == null
          ? TypeFacts.underlying((NamedType) a, binder.environment)
          : left == null ? a : b;
    }
    if (a instanceof Type.Pointer || b instanceof Type.Pointer) {
      return !(b instanceof Type.Pointer)
          ? a
          : a instanceof Type.Pointer ? binder.core(Known.LONG) : b;
    }
    if (Types.is(a, Known.STRING) || Types.is(b, Known.STRING)) {
      return operator == Expr.BinaryOperator.ADD && isPlain(a) && isPlain(b)
          ? binder.core(Known.STRING)
          : null;
    }
    return (a == b && Types.is(a, Known.BOOL))
            || (Types.is(a, TypeSymbol.Kind.DELEGATE) && Types.same(a, b) == Truth.YES)
        ? a
        : null;
  }

  private Type promote(
      Known left, @Nullable Constant first, Known right, @Nullable Constant second) {
    for (Known wide : PROMOTIONS) {
      boolean fromLeft = left == wide || Numerics.widens(left, wide);
      boolean fromRight = right == wide || Numerics.widens(right, wide);
      if ((Numerics.isNative(wide) && left != wide && right != wide) || (!fromLeft && !fromRight)) {
        continue;
      }
      Truth takes =
          fromLeft && fromRight
              ? Truth.YES
              : fromLeft ? narrows(second, right, wide) : narrows(first, left, wide);
      if (takes != Truth.NO) {
        return takes == Truth.YES ? binder.core(wide) : Type.UNKNOWN;
      }
    }
    return Type.UNKNOWN;
  }

  private Truth narrows(@Nullable Constant constant, Known from, Known to) {
    return constant == null
        ? Truth.NO
        : Numerics.narrows(constant, binder.core(from), binder.core(to));
  }
}
