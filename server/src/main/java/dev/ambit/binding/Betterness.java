package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The better function member, section 12.6.4.3 of the C# standard. What it cannot rank, it keeps.
 */
final class Betterness {
  private final Conversions conversions;

  /** How one conversion compares with another. */
  enum Order {
    BETTER,
    WORSE,
    NEITHER,
    UNSURE
  }

  Betterness(Conversions conversions) {
    this.conversions = conversions;
  }

  List<Candidate> best(List<Candidate> candidates, List<Arg> arguments) {
    List<Candidate> left = new ArrayList<>(candidates);
    for (Candidate sure : candidates) {
      for (int i = left.size() - 1;
          i >= 0 && sure.applicable() == Truth.YES && sure.offset() == 0;
          i--) {
        if (Lookup.outranks(sure.hit(), left.get(i).hit())
            && !lambdaMayFail(sure, left.get(i), arguments)) {
          left.remove(i);
        }
      }
    }
    for (int i = left.size() - 1; i >= 0; i--) {
      for (int j = 0; j < left.size(); j++) {
        Candidate rival = left.get(j);
        if (j != i
            && rival.applicable() == Truth.YES
            && !Lookup.outranks(left.get(i).hit(), rival.hit())
            && beats(rival, left.get(i), arguments)) {
          left.remove(i);
          break;
        }
      }
    }
    return left;
  }

  /**
   * A lambda's body may be valid for the parameter types of {@code b} alone, and then {@code a} is
   * no candidate.
   */
  private static boolean lambdaMayFail(Candidate a, Candidate b, List<Arg> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).value() instanceof Lambda lambda
          && !lambda.takesSameParameters(a.targets().get(i), b.targets().get(i))
          && lambda.mayFitOnly(b.targets().get(i), a.targets().get(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean beats(Candidate a, Candidate b, List<Arg> arguments) {
    if (lambdaMayFail(a, b, arguments)) {
      return false;
    }
    boolean better = false;
    boolean identical = true;
    for (int i = 0; i < arguments.size(); i++) {
      Type left = a.targets().get(i);
      Type right = b.targets().get(i);
      if (Types.sameAsWritten(left, right) == Truth.YES) {
        continue;
      }
      identical = false;
      Order order = compare(arguments.get(i).value(), left, right);
      if (order == Order.WORSE || order == Order.UNSURE) {
        return false;
      }
      better |= order == Order.BETTER;
    }
    return better || (identical && winsTie(a, b));
  }

  private Order compare(Value value, Type left, Type right) {
    if (value instanceof Lambda lambda) {
      return lambda.compare(left, right, this);
    }
    if (value instanceof Value.Out
        || value instanceof MethodGroup
        || value instanceof CollectionValue
        || (value instanceof Value.Typed typed
            && typed.note() == Value.Note.INTERPOLATED
            && !Types.is(right, Known.OBJECT))) {
      return Order.UNSURE;
    }
    return compare(value.type(), left, right);
  }

  /** Which of two targets is better for a value of that type, which may have none. */
  Order compare(@Nullable Type type, Type left, Type right) {
    Truth exactLeft = type == null ? Truth.NO : Types.sameAsWritten(type, left);
    Truth exactRight = type == null ? Truth.NO : Types.sameAsWritten(type, right);
    if (exactLeft == Truth.YES || exactRight == Truth.YES) {
      return exactLeft == exactRight
          ? Order.NEITHER
          : exactLeft == Truth.YES ? Order.BETTER : Order.WORSE;
    }
    if (exactLeft == Truth.MAYBE || exactRight == Truth.MAYBE) {
      return Order.UNSURE;
    }
    if (Conversions.isSpan(left) || Conversions.isSpan(right)) {
      return type == null ? Order.UNSURE : compareSpans(type, left, right);
    }
    Truth forward = conversions.implicit(left, right);
    Truth backward = conversions.implicit(right, left);
    if (forward == Truth.MAYBE || backward == Truth.MAYBE) {
      return Order.UNSURE;
    }
    if (forward != backward) {
      return forward == Truth.YES ? Order.BETTER : Order.WORSE;
    }
    Known a = Numerics.of(Types.withoutNullable(left));
    Known b = Numerics.of(Types.withoutNullable(right));
    if (a != null
        && b != null
        && Numerics.isInteger(a)
        && Numerics.isInteger(b)
        && Numerics.isSigned(a) != Numerics.isSigned(b)) {
      return Numerics.isSigned(a) ? Order.BETTER : Order.WORSE;
    }
    return Order.NEITHER;
  }

  /** From C# 14 a conversion to a span beats any other, and a read-only span a writable one. */
  private Order compareSpans(Type type, Type left, Type right) {
    boolean toLeft = Conversions.isSpan(left) && conversions.asReceiver(type, left) == Truth.YES;
    boolean toRight = Conversions.isSpan(right) && conversions.asReceiver(type, right) == Truth.YES;
    if (toLeft
        && toRight
        && Types.same(Types.parts(left).get(0), Types.parts(right).get(0)) == Truth.YES) {
      return Types.is(left, Known.READ_ONLY_SPAN) ? Order.BETTER : Order.WORSE;
    }
    if (toLeft && !Conversions.isSpan(right)) {
      return Order.BETTER;
    }
    return toRight && !Conversions.isSpan(left) ? Order.WORSE : Order.UNSURE;
  }

  private static boolean winsTie(Candidate a, Candidate b) {
    if (a.typeArguments().isEmpty() != b.typeArguments().isEmpty()) {
      return a.typeArguments().isEmpty();
    }
    if (a.expanded() != b.expanded()) {
      return b.expanded();
    }
    if (a.usesDefaults() != b.usesDefaults()) {
      return b.usesDefaults();
    }
    int first = a.hit().member().signature().parameters().size();
    int second = b.hit().member().signature().parameters().size();
    return (a.expanded() && first != second)
        ? first > second
        : specificity(a.declared(), b.declared()) == Order.BETTER;
  }

  /** A type parameter is less specific than any other type. */
  private static Order specificity(List<Type> left, List<Type> right) {
    Order result = Order.NEITHER;
    for (int i = 0; i < left.size() && i < right.size(); i++) {
      boolean openLeft = left.get(i) instanceof TypeParameter;
      boolean openRight = right.get(i) instanceof TypeParameter;
      Order order =
          openLeft == openRight
              ? specificity(Types.parts(left.get(i)), Types.parts(right.get(i)))
              : openRight ? Order.BETTER : Order.WORSE;
      if (order != Order.NEITHER) {
        result = (result == Order.NEITHER || result == order) ? order : Order.UNSURE;
      }
    }
    return result;
  }
}
