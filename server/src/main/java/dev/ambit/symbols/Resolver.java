package dev.ambit.symbols;

import dev.ambit.syntax.Expr;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** The class that an attribute's name means, inside {@code container} if there is one. */
  Type attributeClass(TypeSyntax.Named name, Section section, @Nullable TypeSymbol container);

  /** Whether an attribute's name may be an alias, and so mean a class of another name. */
  boolean mayBeAlias(String name, Section section);

  /** A type with no type parameters, from whichever assembly has it, or unknown. */
  Type library(String namespace, String name);

  /** A type of the core library, or unknown. */
  Type core(Known known, List<Type> arguments);

  /**
   * The constraints that an override or explicit implementation takes over for one type parameter.
   */
  List<Type> inheritedConstraints(Member method, int index);

  /** The type parameter that it takes them from; null if that is not certain. */
  @Nullable TypeParameter inheritedParameter(Member method, int index);

  /** The value of a constant string in an attribute of the assembly; null where it is not known. */
  @Nullable String constantText(Expr expression, Section section);
}
