package dev.ambit.audit;

import com.google.common.collect.Iterables;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The types that a serializer, a container or other reflection may get hold of, and what it then
 * finds.
 */
final class Reflection {
  /** Frameworks find these by the name alone. */
  private static final List<String> SUFFIXES =
      List.of(
          "Controller",
          "Middleware",
          "Startup",
          "ViewModel",
          "ViewComponent",
          "Tests",
          "Test",
          "Fixture",
          "Exception");

  private final InheritanceExemptions inheritance;
  private final Semantics semantics;
  private final Map<TypeSymbol, Escape> followed = new HashMap<>();
  private final Map<TypeSymbol, Escape> exposed = new HashMap<>();
  private final Deque<TypeSymbol> pending = new ArrayDeque<>();

  /** How much of a type is in reach of reflection. */
  enum Escape {
    /** An instance is handed over: its public fields, properties and constructors. */
    VALUE,
    /** The type itself is: all that is public. */
    TYPE;

    static Escape wider(Escape a, Escape b) {
      return a == TYPE ? a : b;
    }
  }

  Reflection(
      List<TypeSymbol> types,
      Survey survey,
      InheritanceExemptions inheritance,
      Semantics semantics) {
    this.semantics = semantics;
    this.inheritance = inheritance;
    survey.escapes().forEach(this::add);
    for (TypeSymbol type : types) {
      if (survey.unseen.isNamedInText(type) || isKnownToFramework(type)) {
        add(type, Escape.TYPE);
      }
    }
    while (!pending.isEmpty()) {
      follow(pending.remove());
    }
  }

  boolean mayFind(Symbol symbol) {
    if (symbol instanceof TypeSymbol type && exposed.containsKey(type)) {
      return true;
    }
    Escape escape =
        symbol.accessibility() == Accessibility.PUBLIC ? exposed.get(symbol.container()) : null;
    return escape == Escape.TYPE
        || (escape == Escape.VALUE && (Declared.isData(symbol) || Declared.isConstructor(symbol)));
  }

  private boolean isKnownToFramework(TypeSymbol type) {
    Exemption opaque = inheritance.exemptionOf(type);
    return opaque == Exemption.ATTRIBUTE
        || opaque == Exemption.REFLECTION
        || opaque == Exemption.UNRESOLVED
        || SUFFIXES.stream().anyMatch(type.name()::endsWith)
        || type.members().stream().anyMatch(Declared::hasActiveAttribute)
        || type.allInterfaces().stream().anyMatch(Reflection::isFrameworkInterface);
  }

  private static boolean isFrameworkInterface(Type type) {
    if (!(type instanceof NamedType named)) {
      return true;
    }
    return !named.definition().assembly().isWorkspace() && !PlainCode.includes(named.definition());
  }

  private void add(TypeSymbol type, Escape escape) {
    Escape before = followed.get(type);
    if (type.assembly().isWorkspace() && before != followed.merge(type, escape, Escape::wider)) {
      pending.add(type);
    }
  }

  private void addAllIn(Type type) {
    if (type instanceof NamedType named) {
      add(named.definition(), Escape.VALUE);
    }
    Types.parts(type).forEach(this::addAllIn);
  }

  /** Where a type goes, so may its subclasses, and whatever its public members hold. */
  private void follow(TypeSymbol type) {
    Escape escape = Objects.requireNonNull(followed.get(type));
    semantics.subtypesOf(type).forEach(heir -> add(heir, escape));
    for (TypeSymbol holder : InheritanceExemptions.chainOf(type)) {
      if (exposed.get(holder) == exposed.merge(holder, escape, Escape::wider)) {
        continue;
      }
      // The items of a collection are in its base list.
      for (Type base :
          Iterables.concat(
              holder.interfaces(), Optional.ofNullable(holder.baseType()).stream().toList())) {
        Types.parts(base).forEach(this::addAllIn);
      }
      for (Member member : holder.members()) {
        boolean open =
            member.accessibility() == Accessibility.PUBLIC
                && (escape == Escape.TYPE || Declared.isData(member));
        if (open || Declared.hasActiveAttribute(member)) {
          addAllIn(member.signature().type());
          member.signature().parameters().forEach(parameter -> addAllIn(parameter.type()));
        }
      }
    }
  }
}
