package dev.ambit.audit;

import com.google.common.collect.Iterables;
import dev.ambit.semantics.conventions.Conventions;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a type's place in the hierarchy says about its members and those of its bases. */
final class InheritanceExemptions {
  private final Survey survey;
  private final Map<Symbol, Exemption> pinned = new HashMap<>();

  InheritanceExemptions(List<TypeSymbol> types, Survey survey) {
    this.survey = survey;
    for (TypeSymbol type : types) {
      List<TypeSymbol> chain = chainOf(type);

      Exemption opaque = opaquenessOf(chain);
      if (opaque != null) {
        pinned.putIfAbsent(type, opaque);
        pin(chain, symbol -> true, opaque);
      }
      pinImplementations(type, chain);
      pinNamesakes(type, chain);
      pinPatterns(type, chain);
    }
  }

  @Nullable Exemption exemptionOf(Symbol symbol) {
    return pinned.get(symbol);
  }

  /** The type and its base classes, as far as they are in the workspace. */
  static List<TypeSymbol> chainOf(TypeSymbol type) {
    List<TypeSymbol> chain = new ArrayList<>();
    for (Type step = type.selfType();
        step instanceof NamedType named && named.definition().isInWorkspace();
        step = named.definition().baseType()) {
      chain.add(named.definition());
    }
    return chain;
  }

  /** Why code that is out of sight may use anything in the type; null if none may. */
  @Nullable Exemption opaquenessOf(List<TypeSymbol> chain) {
    return chain.stream().map(this::opaquenessOf).filter(Objects::nonNull).findFirst().orElse(null);
  }

  private @Nullable Exemption opaquenessOf(TypeSymbol type) {
    Type base = type.baseType();
    if (type.mayHaveUnseenPart() || (base != null && !(base instanceof NamedType))) {
      return Exemption.UNRESOLVED;
    }
    if (Conventions.hasActiveAttribute(type)) {
      return Exemption.ATTRIBUTE;
    }
    if (survey.unseen.hasUnseenHeader(type)) {
      return Exemption.UNSEEN_CODE;
    }
    for (Type step = base; step instanceof NamedType named; step = named.definition().baseType()) {
      TypeSymbol each = named.definition();
      if (!each.isInWorkspace() && !PlainCode.includes(each)) {
        return Exemption.REFLECTION;
      }
    }
    return null;
  }

  /** A base class may supply the member, though it does not list the interface. */
  private void pinImplementations(TypeSymbol type, List<TypeSymbol> chain) {
    Set<String> promised = new HashSet<>();
    for (Type each : type.allInterfaces()) {
      if (each instanceof NamedType named) {

        named.definition().members().forEach(member -> promised.add(shapeOf(member)));
      }
      if (!(each instanceof NamedType named) || named.definition().mayHaveUnseenPart()) {
        pin(chain, InheritanceExemptions::mayImplement, Exemption.UNRESOLVED);
      } else if (!named.definition().listsAllMembers()) {
        pin(
            chain,
            symbol -> mayImplement(symbol) && named.definition().mayHaveUnlisted(symbol.name()),
            Exemption.UNRESOLVED);
      }
    }
    if (!promised.isEmpty()) {
      pin(
          chain,
          symbol -> mayImplement(symbol) && promised.contains(shapeOf((Member) symbol)),
          Exemption.INHERITANCE);
    }
    if (survey.unseen.mayExtend(type)) {
      pin(chain, InheritanceExemptions::mayImplement, Exemption.UNSEEN_CODE);
    }
  }

  private static String shapeOf(Member member) {
    return member.name() + "/" + member.signature().parameters().size();
  }

  private static boolean mayImplement(Symbol symbol) {
    return symbol instanceof Member member
        && member.kind() != Member.Kind.FIELD
        && member.kind() != Member.Kind.CONSTRUCTOR
        && member.accessibility() == Accessibility.PUBLIC;
  }

  /** Narrowing one of two namesakes changes what hides what, and which a call falls back on. */
  private void pinNamesakes(TypeSymbol type, List<TypeSymbol> chain) {
    for (Symbol own : declaredIn(type)) {
      String branch = survey.unseen.branchOf(own);
      boolean conditional = !branch.equals(IfBranches.ALWAYS);
      for (TypeSymbol holder :
          own.is(Trait.OVERRIDE) && !conditional ? List.<TypeSymbol>of() : chain) {
        for (Symbol other :
            Iterables.concat(holder.members(own.name()), holder.nestedTypes(own.name()))) {
          if (!holder.equals(type) && !Declared.isConstructor(own) && hides(own, other)) {
            pinned.putIfAbsent(own, Exemption.INHERITANCE);
            pinned.putIfAbsent(other, Exemption.INHERITANCE);
          } else if (conditional
              && !other.equals(own)
              && !branch.equals(survey.unseen.branchOf(other))) {
            pinned.putIfAbsent(other, Exemption.UNSEEN_CODE);
          }
        }
      }
    }
  }

  private static boolean hides(Symbol own, Symbol inherited) {
    return inherited.accessibility() != Accessibility.PRIVATE
        && (Declared.has(own, Modifier.NEW)
            || !(own instanceof Member a
                && a.kind() == Member.Kind.METHOD
                && inherited instanceof Member b
                && b.kind() == Member.Kind.METHOD
                && a.signature().parameters().size() != b.signature().parameters().size()));
  }

  private void pinPatterns(TypeSymbol type, List<TypeSymbol> chain) {
    if (Declared.isIndexable(type)) {
      pin(
          chain,
          symbol -> symbol.name().equals("Length") || symbol.name().equals("Count"),
          Exemption.PATTERN);
    }
    if (Declared.isEnumerable(type)) {
      pin(chain, symbol -> symbol.name().equals("Add"), Exemption.PATTERN);
    }
    // An inactive branch may hold a constructor that calls any of its base's.
    if (chain.size() > 1 && survey.unseen.hasUnseenMembers(type)) {
      pin(chain.subList(1, 2), Declared::isConstructor, Exemption.UNSEEN_CODE);
    }
  }

  private void pin(List<TypeSymbol> types, Predicate<Symbol> which, Exemption exemption) {
    for (TypeSymbol type : types) {
      for (Symbol symbol : declaredIn(type)) {
        if (which.test(symbol)) {
          pinned.putIfAbsent(symbol, exemption);
        }
      }
    }
  }

  private static Iterable<Symbol> declaredIn(TypeSymbol type) {
    return Iterables.concat(type.members(), type.nestedTypes());
  }
}
