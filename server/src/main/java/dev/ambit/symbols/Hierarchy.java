package dev.ambit.symbols;

import java.util.ArrayList;
import java.util.List;

/** Questions about base classes and interfaces. */
public final class Hierarchy {
  private static final int MAX_INTERFACES = 1000;

  private Hierarchy() {}

  /**
   * Whether {@code type} is, derives from or implements {@code ancestor}, whatever the type
   * arguments.
   */
  public static Truth inherits(TypeSymbol type, TypeSymbol ancestor) {
    if (type.sameAs(ancestor)) {
      return Truth.YES;
    }
    if (ancestor.kind() == TypeSymbol.Kind.INTERFACE) {
      Truth result = type.mayHaveUnseenPart() ? Truth.MAYBE : Truth.NO;
      for (Type each : type.allInterfaces()) {
        result =
            result.or(
                each instanceof NamedType named
                    ? Truth.of(named.definition().sameAs(ancestor))
                    : Truth.MAYBE);
      }
      return result;
    }
    Type base = type.baseType();
    while (base instanceof NamedType named) {
      if (named.definition().sameAs(ancestor)) {
        return Truth.YES;
      }
      base = named.definition().baseType();
    }
    return base == null ? Truth.NO : Truth.MAYBE;
  }

  /** The same for any type; a type parameter is what its constraints are. */
  public static Truth inherits(Type type, TypeSymbol ancestor) {
    if (type instanceof NamedType named) {
      return inherits(named.definition(), ancestor);
    }
    if (!(type instanceof TypeParameter parameter)) {
      return type instanceof Type.Unknown ? Truth.MAYBE : Truth.NO;
    }
    Truth result = Truth.NO;
    for (Type constraint : parameter.allConstraints()) {
      result =
          constraint instanceof TypeParameter ? result : result.or(inherits(constraint, ancestor));
    }
    return result;
  }

  /**
   * The steps from {@code type} up to {@code ancestor}, both included; empty if there is no way.
   */
  public static List<TypeSymbol> path(TypeSymbol type, TypeSymbol ancestor) {
    if (type.sameAs(ancestor)) {
      return List.of(type);
    }
    for (int i = -1; i < type.interfaces().size(); i++) {
      if ((i < 0 ? type.baseType() : type.interfaces().get(i)) instanceof NamedType next
          && inherits(next.definition(), ancestor) == Truth.YES) {
        List<TypeSymbol> path = new ArrayList<>(path(next.definition(), ancestor));
        path.addFirst(type);
        return List.copyOf(path);
      }
    }
    return List.of();
  }

  /** The constructions of {@code ancestor} that {@code type} is, derives from or implements. */
  public static List<NamedType> constructions(NamedType type, TypeSymbol ancestor) {
    if (type.definition().sameAs(ancestor)) {
      return List.of(type);
    }
    if (ancestor.kind() != TypeSymbol.Kind.INTERFACE) {
      for (Type base = type.baseType(); base instanceof NamedType named; base = named.baseType()) {
        if (named.definition().sameAs(ancestor)) {
          return List.of(named);
        }
      }
      return List.of();
    }
    List<NamedType> found = new ArrayList<>(1);
    List<Type> interfaces = type.definition().allInterfaces();
    for (int i = 0; i < interfaces.size(); i++) {
      if (interfaces.get(i) instanceof NamedType named && named.definition().sameAs(ancestor)) {
        found.add((NamedType) type.apply(named));
      }
    }
    return List.copyOf(found);
  }

  /** Whether every base class and interface of the type is known. */
  public static boolean isFullyResolved(TypeSymbol type) {
    List<Type> interfaces = type.allInterfaces();
    return !type.mayHaveUnseenPart()
        && (interfaces.isEmpty() || !(interfaces.getLast() instanceof Type.Unknown));
  }

  /** An unknown type, if there is one, comes once and last. */
  @SuppressWarnings("ReferenceEquality") // A place in the list is meant.
  static List<Type> collectInterfaces(TypeSymbol type) {
    List<Type> all = new ArrayList<>();
    Type unknown = null;
    List<Type> direct = new ArrayList<>(type.interfaces());
    Type base = type.baseType();
    if (base != null) {
      direct.add(base);
    }
    for (Type each : direct) {
      if (!(each instanceof NamedType named) || all.size() > MAX_INTERFACES) {
        unknown = each instanceof Type.Unknown ? each : Type.UNKNOWN;
        continue;
      }
      if (each != base) {
        addOnce(all, each);
      }
      for (Type inherited : named.definition().allInterfaces()) {
        if (inherited instanceof NamedType) {
          addOnce(all, named.apply(inherited));
        } else {
          unknown = inherited;
        }
      }
    }
    if (unknown != null) {
      all.add(unknown);
    }
    return List.copyOf(all);
  }

  private static void addOnce(List<Type> all, Type type) {
    for (int i = 0; i < all.size(); i++) {
      if (Types.sameAsWritten(all.get(i), type) == Truth.YES) {
        return;
      }
    }
    all.add(type);
  }
}
