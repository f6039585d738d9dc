package dev.ambit.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class, struct, interface, enum or delegate, with its type arguments. */
public final class NamedType implements Type {
  private final TypeSymbol definition;
  private final List<Type> arguments;
  private @Nullable Type base;

  NamedType(TypeSymbol definition, List<Type> arguments) {
    this.definition = definition;
    this.arguments = arguments;
  }

  public TypeSymbol definition() {
    return definition;
  }

  /** One for each of {@link TypeSymbol#allTypeParameters}. */
  public List<Type> arguments() {
    return arguments;
  }

  public boolean is(Known known) {
    return definition.known() == known;
  }

  /** Puts this type's arguments into a type that its definition mentions. */
  public Type apply(Type declared) {
    return arguments.isEmpty() || this == definition.selfType()
        ? declared
        : Types.substitute(declared, definition.allTypeParameters(), arguments);
  }

  /** The base class, which may be unknown; null for {@code object} and for an interface. */
  public @Nullable Type baseType() {
    Type result = base;
    if (result != null) {
      return result;
    }
    boolean settled = definition.basesSettled();
    Type declared = definition.baseType();
    result = declared == null ? null : apply(declared);
    if (settled) {
      base = result;
    }
    return result;
  }

  /** The enclosing type, with its share of the arguments. */
  public @Nullable NamedType container() {
    TypeSymbol outer = definition.container();
    return outer == null
        ? null
        : outer.with(arguments.subList(0, outer.allTypeParameters().size()));
  }

  @Override
  public String toString() {
    return arguments.isEmpty() ? definition.toString() : definition.toString() + arguments;
  }
}
