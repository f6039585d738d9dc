package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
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

  /** The conversions that only a constant or an interpolated string has. */
  static Truth literal(Value.Typed value, Type target) {
    if (value.note() == Value.Note.INTERPOLATED) {
      boolean handler =
          target instanceof NamedType named
              && named.definition().name().contains("Handler")
              && named.definition().kind() != TypeSymbol.Kind.DELEGATE;
      return handler
          ? Truth.MAYBE
          : Truth.of(
              Types.is(target, Known.FORMATTABLE) || Types.is(target, Known.FORMATTABLE_STRING));
    }
    Known from = of(value.type());
    if (from == null || !value.isConstant()) {
      return Truth.NO;
    }
    if (Types.is(target, TypeSymbol.Kind.ENUM)) {
      return value.note() == Value.Note.CONSTANT
          ? Truth.MAYBE
          : Truth.of(value.note() == Value.Note.ZERO);
    }
    Known to = of(target);
    if (to == null
        || to == Known.CHAR
        || !isInteger(to)
        || !(from == Known.INT || (from == Known.LONG && to == Known.ULONG))) {
      return Truth.NO;
    }
    return value.note() == Value.Note.CONSTANT ? Truth.MAYBE : Truth.YES;
  }

  static Known promote(Known operand) {
    return operand.compareTo(Known.INT) < 0 ? Known.INT : operand;
  }

  /** Binary numeric promotion; null where it hangs on the value of a constant. */
  static @Nullable Known promote(
      Known left, Value.Note leftNote, Known right, Value.Note rightNote) {
    Known a = promote(left);
    Known b = promote(right);
    if (a == b) {
      return a;
    }
    if (b == Known.INT) {
      return withInt(a, right, rightNote);
    }
    if (a == Known.INT) {
      return withInt(b, left, leftNote);
    }
    if (widens(a, b) || widens(b, a)) {
      return widens(a, b) ? b : a;
    }
    return null;
  }

  private static @Nullable Known withInt(Known wide, Known narrow, Value.Note note) {
    if (widens(narrow, wide)
        || note == Value.Note.SMALL
        || note == Value.Note.ZERO
        || wide != Known.UINT) {
      return wide;
    }
    return note == Value.Note.CONSTANT ? null : Known.LONG;
  }
}
