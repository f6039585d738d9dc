package dev.ambit.binding;

import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.RefKind;
import java.util.ArrayList;
import java.util.List;

/** The better function member, section 12.6.4.3 of the C# standard, as the compiler applies it. */
final class Betterness {
  private final BetterConversions conversions;

  Betterness(Binder binder) {
    this.conversions = new BetterConversions(binder);
  }

  /**
   * Whether {@code b} surely cannot be chosen while {@code a} applies. The winner must beat every
   * rival, so one argument that surely favours {@code a} is enough, whatever is unsure of the
   * others.
   */
  boolean beats(Candidate a, Candidate b) {
    Truth naturalA = needsFunctionType(a);
    Truth naturalB = needsFunctionType(b);
    if (naturalA == Truth.NO ? naturalB == Truth.YES : naturalB != Truth.YES) {
      return naturalA == Truth.NO;
    }
    boolean better = false;
    boolean unsure = false;
    boolean identical = true;
    for (int i = 0; i < a.targets().size(); i++) {
      Value value = a.invocation().arguments().get(i).value();
      Type left = a.targets().get(i);
      Type right = b.targets().get(i);
      Truth same = TypeFacts.identical(left, right);
      Order order = same == Truth.YES ? Order.NEITHER : conversions.compare(value, left, right);
      if (order == Order.WORSE) {
        return false;
      }
      better |= order == Order.BETTER;
      identical &= same == Truth.YES;
      // For an async lambda, the compiler counts two kinds of task as one type.
      unsure |=
          order == Order.UNSURE
              || same == Truth.MAYBE
              || (same == Truth.NO && value instanceof Lambda lambda && lambda.isAsync());
    }
    return better
        || (!unsure
            && (identical && used(a) == used(b) ? breakTie(a, b) : byShape(a, b)) == Order.BETTER);
  }

  /** One that takes a function by its natural type loses to any that does not. */
  private static Truth needsFunctionType(Candidate candidate) {
    Truth result = Truth.of(candidate.inferredFromFunction());
    for (int i = 0; i < candidate.written(); i++) {
      if (candidate.value(i) instanceof FunctionValue function) {
        result = result.or(function.goesByNaturalType(candidate.target(i)));
      }
    }
    return result;
  }

  /** How many parameters get a value, written or default, with {@code params} spread out. */
  private static int used(Candidate candidate) {
    List<Signature.Param> declared = candidate.form().parameters();
    return declared.size() + (candidate.form().expanded() ? elements(candidate) - 1 : 0);
  }

  private static int elements(Candidate expanded) {
    int count = 0;
    for (int i = 0; i < expanded.parameters().size(); i++) {
      count += isElement(expanded, i) ? 1 : 0;
    }
    return count;
  }

  @SuppressWarnings("ReferenceEquality") // A place in the list is meant.
  private static boolean isElement(Candidate expanded, int argument) {
    List<Signature.Param> declared = expanded.form().parameters();
    return expanded.parameters().get(argument) == declared.getLast();
  }

  /** What is left of the tie-breaks where the parameter lists differ. */
  private static Order byShape(Candidate a, Candidate b) {
    int given = a.targets().size();
    Order order =
        used(a) == used(b)
            ? Order.NEITHER
            : Order.preferring(!a.form().expanded(), !b.form().expanded())
                .or(Order.preferring(used(a) == given, used(b) == given));
    return order.or(byValue(a, b));
  }

  private Order breakTie(Candidate a, Candidate b) {
    boolean expanded = a.form().expanded() && b.form().expanded();
    int first = a.form().parameters().size();
    int second = b.form().parameters().size();
    Order order =
        Order.preferring(a.typeArguments().isEmpty(), b.typeArguments().isEmpty())
            .or(Order.preferring(!a.form().expanded(), !b.form().expanded()))
            .or(Order.preferring(expanded && first > second, expanded && second > first))
            .or(specificity(a.declared(), b.declared()))
            .or(Order.preferring(a.form().nullable() == null, b.form().nullable() == null))
            .or(byValue(a, b));
    return order == Order.NEITHER && expanded && elements(a) == elements(b)
        ? conversions.compareCollections(List.of(), collection(a), collection(b))
        : order;
  }

  private static Type collection(Candidate expanded) {
    List<Signature.Param> declared = expanded.form().parameters();
    Type type = expanded.hit().apply(declared.getLast().type());
    return Types.substitute(
        type, expanded.hit().member().typeParameters(), expanded.typeArguments());
  }

  /** A value is better passed by value than by {@code in}. */
  private static Order byValue(Candidate a, Candidate b) {
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < a.parameters().size(); i++) {
      RefKind left = a.parameters().get(i).refKind();
      RefKind right = b.parameters().get(i).refKind();
      orders.add(Order.preferring(left == RefKind.NONE, right == RefKind.NONE));
    }
    return Order.across(orders);
  }

  /** A type parameter is less specific than any other type. */
  private static Order specificity(List<Type> left, List<Type> right) {
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < left.size() && i < right.size(); i++) {
      orders.add(
          Order.preferring(
                  !(left.get(i) instanceof TypeParameter), !(right.get(i) instanceof TypeParameter))
              .or(specificity(Types.parts(left.get(i)), Types.parts(right.get(i)))));
    }
    return Order.across(orders);
  }
}
