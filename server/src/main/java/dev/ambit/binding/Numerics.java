package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The rules of the built-in numeric types. */
final class Numerics {
  private Numerics() {}

  /** Null unless it is a numeric type or {@code char}. */
  static @Nullable Known of(Type type) {
    Known known = type instanceof NamedType named ? named.definition().known() : null;
    return known != null && known.compareTo(Known.CHAR) >= 0 && known.compareTo(Known.DECIMAL) <= 0
        ? known
        : null;
  }

  /** Implicit numeric conversion between two different types. */
  static boolean widens(Known from, Known to) {
    if (to == Known.FLOAT || to == Known.DOUBLE || to == Known.DECIMAL) {
      return isInteger(from) || (from == Known.FLOAT && to == Known.DOUBLE);
    }
    if (!isInteger(from) || to == Known.CHAR || (isSigned(from) && !isSigned(to))) {
      return false;
    }
    // A native integer has 32 bits at the least and 64 at the most.
    int most = from == Known.NINT || from == Known.NUINT ? 8 : size(from);
    return isSigned(from) == isSigned(to) ? most <= size(to) : most < size(to);
  }

  static boolean isSigned(Known known) {
    return known == Known.SBYTE
        || known == Known.SHORT
        || known == Known.INT
        || known == Known.LONG
        || known == Known.NINT;
  }

  static boolean isInteger(Known known) {
    return known.compareTo(Known.NUINT) <= 0;
  }

  private static int size(Known known) {
    return switch (known) {
      case SBYTE, BYTE -> 1;
      case SHORT, USHORT, CHAR -> 2;
      case LONG, ULONG -> 8;
      default -> 4;
    };
  }

  static boolean isNative(Known known) {
    return known == Known.NINT || known == Known.NUINT;
  }

  /** The least constant of an integer type. A native one has 32 bits. */
  static BigInteger least(Known known) {
    return isSigned(known) ? most(known).not() : BigInteger.ZERO;
  }

  static BigInteger most(Known known) {
    return BigInteger.ONE
        .shiftLeft(size(known) * 8 - (isSigned(known) ? 1 : 0))
        .subtract(BigInteger.ONE);
  }

  static BigInteger wrap(BigInteger value, Known known) {
    return value
        .subtract(least(known))
        .mod(BigInteger.ONE.shiftLeft(size(known) * 8))
        .add(least(known));
  }

  /** Whether a constant has a value that the narrower integer type holds: section 10.2.11. */
  static Truth narrows(Constant constant, Type type, Type target) {
    Known from = of(type);
    Known to = of(target);
    return to != null
            && to != Known.CHAR
            && isInteger(to)
            && (from == Known.INT || (from == Known.LONG && to == Known.ULONG))
        ? constant.test(value -> wrap(value, to).equals(value))
        : Truth.NO;
  }

  /** Whether a constant is a zero, which every enum takes. The compiler allows a real zero too. */
  static Truth isZero(Constant constant, Type type) {
    Known from = of(type);
    return from == null || from == Known.CHAR
        ? Truth.NO
        : constant.test(value -> value.signum() == 0);
  }

  static Known promote(Known operand) {
    return operand.compareTo(Known.INT) < 0 ? Known.INT : operand;
  }
}
