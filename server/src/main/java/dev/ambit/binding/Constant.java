package dev.ambit.binding;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.primitives.UnsignedLong;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The value of a constant expression, worked out only when something asks for it. Characters, enum
 * members and truth values (as 0 and 1) count as integers. A real has none.
 */
final class Constant {
  static final Constant UNKNOWN = new Constant(null);

  /** A string can double with each declaration. */
  private static final int MAX_TEXT = 100_000;

  private @Nullable Supplier<? extends @Nullable Object> source;
  private @Nullable Object value;

  /**
   * @param source gives a {@link BigInteger} or a string, or null where it is not known
   */
  Constant(@Nullable Supplier<? extends @Nullable Object> source) {
    this.source = source;
  }

  /** A constant that is defined by itself has no value. */
  @Nullable Object raw() {
    Supplier<? extends @Nullable Object> pending = source;
    if (pending != null) {
      source = null;
      value = pending.get();
    }
    return value;
  }

  @Nullable BigInteger value() {
    return raw() instanceof BigInteger number ? number : null;
  }

  @Nullable String text() {
    return raw() instanceof String text ? text : null;
  }

  Constant map(Function<BigInteger, @Nullable BigInteger> function) {
    return new Constant(() -> {
      BigInteger operand = value();
      return operand == null ? null : function.apply(operand);
    });
  }

  Truth test(Predicate<BigInteger> test) {
    BigInteger known = value();
    return known == null ? Truth.MAYBE : Truth.of(test.test(known));
  }

  /** The same as a value of that type. Code that compiles overflows only where it is unchecked. */
  Constant as(Type type) {
    Known known = Numerics.of(type);
    if (known != null && Numerics.isInteger(known)) {
      return map(number -> Numerics.wrap(number, known));
    }
    return Types.is(type, Known.BOOL)
            || Types.is(type, Known.STRING)
            || Types.is(type, TypeSymbol.Kind.ENUM)
        ? this
        : UNKNOWN;
  }

  static Constant of(Expr.Literal literal) {
    return switch (literal.kind()) {
      case INT, UINT, LONG, ULONG -> new Constant(() -> parse(literal.value()));
      case BOOL -> new Constant(() -> truth(literal.value().equals("true")));
      case STRING -> new Constant(literal::value);
      case CHAR ->
          new Constant(() ->
              literal.value().length() == 1 ? BigInteger.valueOf(literal.value().charAt(0)) : null);
      default -> UNKNOWN;
    };
  }

  private static @Nullable BigInteger parse(String spelling) {
    String digits = CharMatcher.anyOf("_ul").removeFrom(Ascii.toLowerCase(spelling));
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
    try {
      return UnsignedLong.valueOf(radix == 10 ? digits : digits.substring(2), radix)
          .bigIntegerValue();
    } catch (NumberFormatException _) {
      return null;
    }
  }

  /**
   * @param type of the result
   */
  Constant combine(Expr.BinaryOperator operator, Constant right, Type type) {
    if (Types.is(type, Known.STRING)) {
      return new Constant(() -> join(text(), right.text()));
    }
    boolean wide = Types.is(type, Known.LONG) || Types.is(type, Known.ULONG);
    return map(a -> right.map(b -> fold(operator, a, b, wide ? 64 : 32)).value()).as(type);
  }

  private static @Nullable BigInteger fold(
      Expr.BinaryOperator operator, BigInteger a, BigInteger b, int bits) {
    int shift = b.intValue() & (bits - 1);
    return switch (operator) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> b.signum() == 0 ? null : a.divide(b);
      case REMAINDER -> b.signum() == 0 ? null : a.remainder(b);
      case SHIFT_LEFT -> a.shiftLeft(shift);
      case SHIFT_RIGHT -> a.shiftRight(shift);
      case SHIFT_RIGHT_UNSIGNED -> a.mod(BigInteger.ONE.shiftLeft(bits)).shiftRight(shift);
      case LESS -> truth(a.compareTo(b) < 0);
      case GREATER -> truth(a.compareTo(b) > 0);
      case LESS_EQUAL -> truth(a.compareTo(b) <= 0);
      case GREATER_EQUAL -> truth(a.compareTo(b) >= 0);
      case EQUAL -> truth(a.equals(b));
      case NOT_EQUAL -> truth(!a.equals(b));
      case AND, AND_ALSO -> a.and(b);
      case OR, OR_ELSE -> a.or(b);
      case XOR -> a.xor(b);
      case COALESCE -> null;
    };
  }

  private static @Nullable String join(@Nullable String a, @Nullable String b) {
    return a == null || b == null || a.length() + b.length() > MAX_TEXT ? null : a + b;
  }

  static BigInteger truth(boolean holds) {
    return holds ? BigInteger.ONE : BigInteger.ZERO;
  }
}
