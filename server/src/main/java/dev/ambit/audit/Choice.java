package dev.ambit.audit;

import dev.ambit.access.Domains;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks the narrowest accessibility that is legal, serves every use, and shuts somebody out. */
final class Choice {
  private final Survey survey;
  private final Exemptions exemptions;
  private final Map<Symbol, Subject> candidates;

  Choice(Survey survey, Exemptions exemptions, Map<Symbol, Subject> candidates) {
    this.survey = survey;
    this.exemptions = exemptions;
    this.candidates = candidates;
  }

  /** Sets what a declaration needs, or the ground on which a use that may exist keeps it. */
  void decide(Subject candidate) {
    Map<Symbol, PossibleUses.Doubt> doubts = new LinkedHashMap<>();
    for (Symbol twin : candidate.twins) {
      PossibleUses.Doubt doubt = survey.possible.on(twin);
      if (doubt != null) {
        doubts.put(twin, doubt);
        candidate.exposers.addAll(doubt.need().exposers());
      }
      candidate.exposers.addAll(survey.needOf(twin).exposers());
    }
    candidate.needed = narrowest(candidate, doubts);
    if (candidate.needed == null && !doubts.isEmpty() && narrowest(candidate, Map.of()) != null) {
      candidate.ground = doubts.values().iterator().next().ground();
    }
  }

  private @Nullable Accessibility narrowest(
      Subject candidate, Map<Symbol, PossibleUses.Doubt> doubts) {
    Symbol symbol = candidate.symbol();
    for (Accessibility each : Accessibility.values()) {
      if (isNarrower(symbol, each)
          && suitsProperty(symbol, each)
          && doubts.values().stream().allMatch(doubt -> doubt.need().allows(each))
          && candidate.twins.stream()
              .allMatch(twin ->
                  isLegal(twin, each)
                      && survey.needOf(twin).allows(each)
                      && exemptions.sparesFriends(twin, each))) {
        boolean shutsOut =
            Domains.admitsAll(each, symbol, symbol) == Truth.NO
                && !(each.covers(Accessibility.INTERNAL) && isEnclosed(symbol));
        return shutsOut ? each : null;
      }
    }
    return null;
  }

  /** Whether the types around it keep it from other assemblies, or are to. */
  private boolean isEnclosed(Symbol symbol) {
    for (TypeSymbol type = symbol.container(); type != null; type = type.container()) {
      if (Accessibility.INTERNAL.covers(proposed(type))) {
        return true;
      }
    }
    return false;
  }

  private Accessibility proposed(Symbol symbol) {
    Subject candidate = candidates.get(symbol);
    return candidate == null || candidate.needed == null
        ? symbol.accessibility()
        : candidate.needed;
  }

  /**
   * In a type that is itself internal, {@code protected} says all that {@code private protected}
   * would.
   */
  private boolean isNarrower(Symbol symbol, Accessibility accessibility) {
    Accessibility now = symbol.accessibility();
    if (symbol.container() == null) {
      return accessibility == Accessibility.INTERNAL;
    }
    boolean enclosed = isEnclosed(symbol);
    if (enclosed && now == Accessibility.INTERNAL && accessibility == Accessibility.PROTECTED) {
      return !(symbol instanceof Accessor);
    }
    return accessibility != now
        && accessibility != Accessibility.PROTECTED_INTERNAL
        && now.covers(accessibility)
        && !(enclosed && accessibility == Accessibility.PRIVATE_PROTECTED);
  }

  /** Only one accessor may have a modifier, and that one must be narrower than its property's. */
  private boolean suitsProperty(Symbol symbol, Accessibility accessibility) {
    if (symbol instanceof Accessor setter) {
      Member property = setter.owner();
      Accessor getter = property.getter();
      Accessibility ceiling = proposed(property);
      return getter != null
          && getter.accessibility() == property.accessibility()
          && ceiling != accessibility
          && ceiling.covers(accessibility);
    }
    if (symbol instanceof Member property) {
      for (Accessor accessor : Arrays.asList(property.getter(), property.setter())) {
        if (accessor != null
            && accessor.accessibility() != property.accessibility()
            && !accessibility.covers(accessor.accessibility())
            && !accessor.accessibility().covers(accessibility)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isLegal(Symbol symbol, Accessibility accessibility) {
    TypeSymbol owner = symbol.container();
    // It came with C# 7.2, but a project that is taken for 7.3 may be built by an older compiler.
    if (accessibility == Accessibility.PRIVATE_PROTECTED
        && ((SourceAssembly) symbol.assembly()).project().languageVersion() < 80) {
      return false;
    }
    return owner == null
        || !accessibility.involvesProtected()
        || !(owner.is(Trait.SEALED) || owner.is(Trait.STATIC));
  }
}
