package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The better conversion, sections 12.6.4.5 to 12.6.4.7 of the C# standard and its later proposals.
 */
final class BetterConversions {
  /** A delegate may return itself. */
  private static final int MAX_DEPTH = 8;

  private final Binder binder;
  private final Conversions conversions;

  BetterConversions(Binder binder) {
    this.binder = binder;
    this.conversions = binder.conversions;
  }

  /** Which of two types a value converts to better, given that it converts to both. */
  Order compare(Value value, Type left, Type right) {
    if (value instanceof Value.Out) {
      return Order.NEITHER;
    }
    if (value instanceof Shadowed shadowed) {
      return compare(shadowed.visible(), left, right);
    }
    if (value instanceof CollectionValue collection) {
      return compareCollections(
          collection.values(), Types.withoutNullable(left), Types.withoutNullable(right));
    }
    Order order = Order.NEITHER;
    if (value instanceof Interpolation text && binder.environment.languageVersion() >= 100) {
      Truth varies = text.varies();
      if (varies == Truth.YES
          && Interpolation.isHandler(left) == Truth.YES
          && Interpolation.isHandler(right) == Truth.YES) {
        return Order.NEITHER;
      }
      order =
          Order.preferring(
              varies.and(Interpolation.isHandler(left)),
              varies.and(Interpolation.isHandler(right)));
    } else if (value instanceof FunctionValue function) {
      order = Order.preferring(function.goesByNaturalType(right), function.goesByNaturalType(left));
    }
    order =
        order == Order.NEITHER
            ? Order.preferring(value.matches(left), value.matches(right))
            : order;
    if (order == Order.NEITHER && value instanceof Branches branches && branches.isConditional()) {
      order =
          Order.preferring(
              branches.fitsWhole(left, conversions), branches.fitsWhole(right, conversions));
    }
    Type type = value.type();
    if (order == Order.NEITHER && type != null) {
      order = Order.preferring(conversions.span(type, left), conversions.span(type, right));
    }
    return order == Order.NEITHER ? compareTargets(left, right, 0) : order;
  }

  private Order compareTargets(Type left, Type right, int depth) {
    if (TypeFacts.identical(left, right) == Truth.YES) {
      return Order.NEITHER;
    }
    if (conversions.hasSpanConversions()
        && Conversions.isSpan(left)
        && Conversions.isSpan(right)
        && !Types.sameShape(left, right)) {
      Truth alike =
          TypeFacts.identical(Types.parts(left).getFirst(), Types.parts(right).getFirst());
      return Order.preferring(
          alike.and(Truth.of(Types.is(left, Known.READ_ONLY_SPAN))),
          alike.and(Truth.of(Types.is(right, Known.READ_ONLY_SPAN))));
    }
    Truth forward = conversions.implicit(left, right);
    Truth backward = conversions.implicit(right, left);
    if (forward != Truth.NO || backward != Truth.NO) {
      return Order.preferring(forward, backward);
    }
    if (depth > MAX_DEPTH) {
      return Order.UNSURE;
    }
    if (Types.parts(left).size() == 1 && Types.parts(right).size() == 1) {
      Truth tasks = TypeFacts.isTaskLike(left).and(TypeFacts.isTaskLike(right));
      Order order =
          tasks == Truth.NO
              ? Order.NEITHER
              : compareTargets(
                  Types.parts(left).getFirst(), Types.parts(right).getFirst(), depth + 1);
      if (order != Order.NEITHER) {
        return tasks == Truth.YES ? order : Order.UNSURE;
      }
    }
    Delegate a = Delegate.of(left);
    Delegate b = Delegate.of(right);
    if (a != null && b != null) {
      return a.returned() == Type.Special.VOID || b.returned() == Type.Special.VOID
          ? Order.preferring(a.returned() != Type.Special.VOID, b.returned() != Type.Special.VOID)
          : compareTargets(a.returned(), b.returned(), depth + 1);
    }
    Known first = Numerics.of(Types.withoutNullable(left));
    Known second = Numerics.of(Types.withoutNullable(right));
    return isIntegral(first) && isIntegral(second)
        ? Order.preferring(
            Numerics.isSigned(Objects.requireNonNull(first)),
            Numerics.isSigned(Objects.requireNonNull(second)))
        : Order.NEITHER;
  }

  private static boolean isIntegral(@Nullable Known known) {
    return known != null && known != Known.CHAR && Numerics.isInteger(known);
  }

  /** Which of two collection types is better for those elements. C# 13 changed the rule. */
  Order compareCollections(List<Value> elements, Type left, Type right) {
    if (!Conversions.isSpan(left) && !Conversions.isSpan(right)) {
      Order order =
          Order.preferring(conversions.implicit(left, right), conversions.implicit(right, left));
      if (order != Order.NEITHER) {
        return order;
      }
    }
    Type a = binder.collections.elementOf(left);
    Type b = binder.collections.elementOf(right);
    if (binder.environment.languageVersion() < 130) {
      return Order.preferring(
          Truth.of(isLighter(left, right)).and(conversions.implicit(a, b)),
          Truth.of(isLighter(right, left)).and(conversions.implicit(b, a)));
    }
    return switch (TypeFacts.identical(a, b)) {
      case YES -> Order.preferring(isLighter(left, right), isLighter(right, left));
      case MAYBE -> Order.UNSURE;
      case NO -> Order.across(elements.stream().map(each -> compare(each, a, b)).toList());
    };
  }

  private static boolean isLighter(Type type, Type other) {
    return Types.is(other, Known.SPAN)
        ? Types.is(type, Known.READ_ONLY_SPAN)
        : Conversions.isSpan(type)
            && (other instanceof Type.Array || Conversions.isArrayInterface(other));
  }
}
