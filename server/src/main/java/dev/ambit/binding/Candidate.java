package dev.ambit.binding;

import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import java.util.List;

/**
 * An overload that is, or may be, applicable.
 *
 * @param targets the parameter type for each argument; for an extension, the receiver's comes first
 * @param declared the same before any substitution
 * @param offset 1 for an extension, else 0
 * @param expanded its {@code params} parameter takes the arguments one by one
 */
record Candidate(
    Hit hit,
    Truth applicable,
    List<Type> typeArguments,
    List<Type> targets,
    List<Type> declared,
    int offset,
    boolean expanded,
    boolean usesDefaults) {
  Type result() {
    Type type = hit.apply(hit.member().signature().type());
    return typeArguments.isEmpty()
        ? type
        : Types.substitute(type, hit.member().typeParameters(), typeArguments);
  }

  Candidate inDoubt() {
    return new Candidate(
        hit, Truth.MAYBE, typeArguments, targets, declared, offset, expanded, usesDefaults);
  }

  Type target(int argument) {
    return targets.get(argument + offset);
  }
}
