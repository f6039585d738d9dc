package dev.ambit.symbols;

import dev.ambit.syntax.TypeSyntax;
import java.util.List;

/**
 * Gives meaning to the types written in declarations. That takes lookup, so a lower layer supplies
 * it.
 */
public interface Resolver {
  /**
   * A type in the signature of a member of {@code type}, which has those type parameters of its
   * own.
   */
  Type inMember(
      TypeSyntax syntax, Section section, TypeSymbol type, List<TypeParameter> typeParameters);

  /**
   * A type in a constraint or primary constructor, where the members of {@code type} are not in
   * scope.
   */
  Type inHeader(TypeSyntax syntax, Section section, TypeSymbol type);

  Type inBaseList(TypeSyntax syntax, Section section, TypeSymbol type);

  /** A type of the core library, or unknown. */
  Type core(Known known, List<Type> arguments);

  /**
   * The constraints that an override or explicit implementation takes over for one type parameter.
   */
  List<Type> inheritedConstraints(Member method, int index);
}
