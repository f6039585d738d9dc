package dev.ambit.checks;

import com.google.common.collect.ImmutableSet;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.binding.Overrides;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a member or nested type hides: section 7.7.2.3 of the C# standard, as the compiler reads it.
 *
 * @param hidden the nearest reachable symbol that it hides
 * @param namesake the nearest symbol of that name that it does not hide
 * @param certain no unresolved or unseen declaration could change the answer
 */
public record Inherited(@Nullable Symbol hidden, @Nullable Symbol namesake, boolean certain) {
  private static final Inherited UNCERTAIN = new Inherited(null, null, false);

  /** Library types whose members are the same on every framework. */
  private static final ImmutableSet<String> STABLE =
      ImmutableSet.of(
          "Object",
          "ValueType",
          "Attribute",
          "Exception",
          "EventArgs",
          "Collection",
          "ObservableCollection");

  public static Inherited by(Symbol symbol) {
    TypeSymbol home = symbol.container();
    if (home == null) {
      return UNCERTAIN;
    }
    Search search = new Search(symbol, home);
    if (home.kind() == TypeSymbol.Kind.INTERFACE) {
      List<Type> interfaces = home.allInterfaces();
      for (int i = 0; i < interfaces.size() && search.hidden == null; i++) {
        search.lookIn(interfaces.get(i));
      }
      // Among interfaces any hidden member will do, since the code is always the same.
      search.certain |= search.hidden != null && search.exists;
    } else {
      Type base = home.baseType();
      while (base != null && search.hidden == null && search.certain) {
        search.lookIn(base);
        base = base instanceof NamedType named ? named.baseType() : null;
      }
    }
    boolean certain =
        search.certain && search.exists && (search.hidden != null || !home.mayHaveUnseenPart());
    return certain ? new Inherited(search.hidden, search.namesake, true) : UNCERTAIN;
  }

  static boolean isVirtual(Symbol symbol) {
    return symbol instanceof Member
        && (symbol.is(Trait.VIRTUAL) || symbol.is(Trait.ABSTRACT) || symbol.is(Trait.OVERRIDE));
  }

  static boolean sameKind(Symbol a, Symbol b) {
    return a instanceof Member left
        ? b instanceof Member right && left.kind() == right.kind()
        : b instanceof TypeSymbol;
  }

  private static int arity(Symbol symbol) {
    return symbol instanceof Member member
        ? member.typeParameters().size()
        : ((TypeSymbol) symbol).arity();
  }

  private static final class Search {
    final Symbol symbol;
    final TypeSymbol home;
    @Nullable Symbol hidden;
    @Nullable Symbol namesake;
    boolean certain = true;

    /** What was or was not found holds for the project's own framework too. */
    boolean exists = true;

    Search(Symbol symbol, TypeSymbol home) {
      this.symbol = symbol;
      this.home = home;
    }

    void lookIn(Type supertype) {
      if (!(supertype instanceof NamedType named)) {
        certain = false;
        return;
      }
      TypeSymbol type = named.definition();
      if (type.hasNestedType(symbol.name())) {
        consider(type.nestedTypes(symbol.name()), named);
      }
      if (type.hasMember(symbol.name())) {
        consider(type.members(symbol.name()), named);
      }
      if (hidden == null) {
        certain &= !type.mayHaveUnlisted(symbol.name()) && !type.mayHaveUnseenPart();
      }
      if (mayDifferOnTarget(type)) {
        exists = hidden != null ? hidden.is(Trait.ABSTRACT) : exists && !hasNew();
      }
    }

    private void consider(List<? extends Symbol> candidates, NamedType owner) {
      for (int i = 0; i < candidates.size() && hidden == null; i++) {
        Symbol candidate = candidates.get(i);
        if (candidate instanceof Member member && Overrides.isInheritedPositional(member)) {
          continue;
        }
        Truth hides = matches(candidate, owner);
        if (hides != Truth.NO) {
          hides = hides.and(AccessRule.check(candidate, Site.in(home), null).reachable());
        }
        if (hides == Truth.YES && !candidate.is(Trait.DOUBTFUL)) {
          hidden = candidate;
        } else if (hides != Truth.NO) {
          certain = false;
        } else if (namesake == null) {
          namesake = candidate;
        }
      }
    }

    private Truth matches(Symbol candidate, NamedType owner) {
      boolean method = symbol instanceof Member member && member.kind() == Member.Kind.METHOD;
      if (symbol instanceof Member member
          && candidate instanceof Member other
          && member.kind() == other.kind()) {
        return Overrides.sameSignature(member, home.selfType(), other, owner);
      }
      return Truth.of(arity(candidate) == arity(symbol) || (method && arity(candidate) == 0));
    }

    private boolean hasNew() {
      Modifiers modifiers =
          symbol.origins().isEmpty() ? null : symbol.origins().getFirst().modifiers();
      return modifiers != null && modifiers.has(Modifier.NEW);
    }

    /** The built-in core library describes .NET 10, whatever the project targets. */
    private boolean mayDifferOnTarget(TypeSymbol type) {
      return type instanceof SourceType
          && !type.isInWorkspace()
          && !STABLE.contains(type.name())
          && !(home.assembly() instanceof SourceAssembly source
              && source.project().targetFramework().startsWith("net10."));
    }
  }
}
