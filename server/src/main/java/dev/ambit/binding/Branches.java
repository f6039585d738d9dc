package dev.ambit.binding;

import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A conditional or switch expression. With no common type, its branches take the target's. */
record Branches(List<Value> values, @Nullable Type type, boolean isConditional) implements Value {
  static Value conditional(Value condition, Value first, Value second, Conversions conversions) {
    Type type = typeOf(first, second, conversions);
    Constant test = condition.constant();
    Constant a = first.constant();
    Constant b = second.constant();
    if (type != null && test != null && a != null && b != null) {
      List.of(first, second).forEach(value -> value.finish(type));
      return new Typed(
          type, test.map(holds -> (holds.signum() != 0 ? a : b).value()).as(type), null);
    }
    return new Branches(List.of(first, second), type, true);
  }

  /** The type of one branch that the other converts to: section 12.18 of the C# standard. */
  private static @Nullable Type typeOf(Value first, Value second, Conversions conversions) {
    Type a = first.type();
    Type b = second.type();
    if (a instanceof Type.Unknown || b instanceof Type.Unknown) {
      return a instanceof Type.Unknown ? a : b;
    }
    if (a != null && b != null && Types.sameAsWritten(a, b) == Truth.YES) {
      return b == Type.Special.DYNAMIC ? b : a;
    }
    if (a == Type.Special.DYNAMIC || b == Type.Special.DYNAMIC) {
      return Type.Special.DYNAMIC;
    }
    Truth toFirst = a == null ? Truth.NO : conversions.implicit(second, a);
    Truth toSecond = b == null ? Truth.NO : conversions.implicit(first, b);
    if (a == null || b == null) {
      return toFirst.or(toSecond) == Truth.NO ? null : a == null ? b : a;
    }
    if (toFirst == Truth.YES && toSecond == Truth.YES) {
      return Inference.commonType(List.of(first, second), conversions);
    }
    return switch (Order.preferring(toFirst, toSecond)) {
      case BETTER -> a;
      case WORSE -> b;
      case NEITHER -> null;
      case UNSURE -> Type.UNKNOWN;
    };
  }

  static Value arms(List<Value> values, Conversions conversions) {
    Type common = values.isEmpty() ? Type.UNKNOWN : Inference.commonType(values, conversions);
    for (Value value : values) {
      // With the arms 1 and null, the one type that there is does not serve.
      if (common != null && value.type() == null && value.fits(common, conversions) == Truth.NO) {
        common = null;
      }
    }
    return new Branches(values, common, false);
  }

  /** Whether its own type converts to the target. */
  Truth fitsWhole(Type target, Conversions conversions) {
    return type == null ? Truth.NO : conversions.implicit(type, target);
  }

  @Override
  public Truth fits(Type target, Conversions conversions) {
    Truth whole = type == null ? Truth.NO : conversions.standard(type, target);
    Truth each = Truth.YES;
    for (int i = 0; i < values.size() && whole != Truth.YES && each != Truth.NO; i++) {
      each = each.and(conversions.implicit(values.get(i), target));
    }
    return whole.or(each);
  }

  @Override
  public boolean isOpen() {
    return type == null && Value.anyOpen(values);
  }

  @Override
  public Type finish(@Nullable Type target) {
    Type result =
        type != null && (target == null || !(type instanceof Type.Unknown))
            ? type
            : target != null ? target : Type.UNKNOWN;
    // Where its own type is unknown, that and not the target may be what the branches take.
    for (Value value : values) {
      value.finish(type instanceof Type.Unknown ? type : result);
    }
    return result;
  }
}
