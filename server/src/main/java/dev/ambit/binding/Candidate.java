package dev.ambit.binding;

import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import java.util.List;

/**
 * An overload that is, or may be, applicable. The lists have one entry for each argument, and for
 * an extension the receiver's comes first.
 *
 * @param applicable says nothing of errors in the bodies of lambdas: see {@link #standsAgainst}
 * @param parameters the parameter that takes each argument
 * @param targets the type that each argument is converted to
 * @param declared the same before any substitution
 * @param inferredFromFunction a type argument is the natural type of a lambda or method group
 */
record Candidate(
    Form form,
    Invocation invocation,
    Truth applicable,
    List<Type> typeArguments,
    List<Signature.Param> parameters,
    List<Type> targets,
    List<Type> declared,
    boolean inferredFromFunction)
    implements Outcome {
  Hit hit() {
    return form.hit();
  }

  boolean isExtension() {
    return invocation.offset() > 0;
  }

  Type result() {
    Member member = hit().member();
    Type type = hit().apply(member.signature().type());
    if (form.nullable() != null && !UserOperators.compares(member)) {
      return form.lift(type);
    }
    return typeArguments.isEmpty()
        ? type
        : Types.substitute(type, member.typeParameters(), typeArguments);
  }

  Candidate and(Truth holds) {
    return applicable.and(holds) == applicable
        ? this
        : new Candidate(
            form,
            invocation,
            holds,
            typeArguments,
            parameters,
            targets,
            declared,
            inferredFromFunction);
  }

  /** The number of written arguments, which {@link #value} and {@link #target} count. */
  int written() {
    return targets.size() - invocation.offset();
  }

  Value value(int argument) {
    return invocation.arguments().get(argument + invocation.offset()).value();
  }

  Type target(int argument) {
    return targets.get(argument + invocation.offset());
  }

  /**
   * Whether it surely applies wherever the other does. An error in a lambda's body rules an
   * overload out, and not every error is seen here, so only such a one may displace another.
   */
  boolean standsAgainst(Candidate other) {
    for (int i = 0; applicable == Truth.YES && i < written(); i++) {
      Value value = value(i);
      if (value.isOpen()
          && !(value instanceof Lambda lambda
              ? lambda.isValidFor(target(i), other.target(i))
              : Types.sameAsWritten(target(i), other.target(i)) == Truth.YES)) {
        return false;
      }
    }
    return applicable == Truth.YES;
  }

  /** Whether it surely applies, the bodies of its lambdas included. */
  boolean stands() {
    for (int i = 0; applicable == Truth.YES && i < written(); i++) {
      Value value = value(i);
      if (value.isOpen()
          && !(value instanceof Lambda lambda && lambda.isValidFor(target(i), Type.UNKNOWN))) {
        return false;
      }
    }
    return applicable == Truth.YES;
  }

  boolean hasOpenLambda() {
    for (int i = 0; i < written(); i++) {
      if (value(i).isOpen()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the body of one of its lambdas surely has an error. */
  boolean hasBrokenLambda() {
    for (int i = 0; i < written(); i++) {
      if (value(i) instanceof Lambda lambda && lambda.isBrokenFor(target(i))) {
        return true;
      }
    }
    return false;
  }
}
