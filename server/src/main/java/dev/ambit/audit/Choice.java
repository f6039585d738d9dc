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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Picks the narrowest accessibility that is legal, serves every use, and shuts somebody out. */
final class Choice {
  private Choice() {}

  /**
   * Null if it is as narrow as it can be.
   *
   * @param twins one declaration's symbols, in each project that compiles it
   * @param chosen what is proposed for the declarations before it
   */
  static @Nullable Accessibility narrowest(
      List<Symbol> twins, Survey survey, Exemptions exemptions, Map<Symbol, Accessibility> chosen) {
    Symbol symbol = twins.get(0);
    for (Accessibility each : Accessibility.values()) {
      if (!isCandidate(symbol, each) || !suitsProperty(symbol, each, chosen)) {
        continue;
      }
      if (twins.stream()
          .allMatch(
              twin ->
                  isLegal(twin, each)
                      && survey.needOf(twin).allows(each)
                      && exemptions.sparesFriends(twin, each))) {
        return Domains.admitsAll(each, symbol, symbol) == Truth.NO ? each : null;
      }
    }
    return null;
  }

  /**
   * In a type that is itself internal, {@code protected} says all that {@code private protected}
   * would.
   */
  private static boolean isCandidate(Symbol symbol, Accessibility accessibility) {
    Accessibility now = symbol.accessibility();
    boolean enclosed =
        Accessibility.INTERNAL.covers(
            Domains.effective(Objects.requireNonNull(symbol.container())));
    if (enclosed && now == Accessibility.INTERNAL && accessibility == Accessibility.PROTECTED) {
      return !(symbol instanceof Accessor);
    }
    return accessibility != now
        && now.covers(accessibility)
        && !(enclosed && accessibility == Accessibility.PRIVATE_PROTECTED);
  }

  /** Only one accessor may have a modifier, and that one must be narrower than its property's. */
  private static boolean suitsProperty(
      Symbol symbol, Accessibility accessibility, Map<Symbol, Accessibility> chosen) {
    if (symbol instanceof Accessor setter) {
      Member property = setter.owner();
      Accessor getter = property.getter();
      Accessibility ceiling = chosen.getOrDefault(property, property.accessibility());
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
    TypeSymbol owner = Objects.requireNonNull(symbol.container());
    // It came with C# 7.2, but a project that is taken for 7.3 may be built by an older compiler.
    if (accessibility == Accessibility.PRIVATE_PROTECTED
        && ((SourceAssembly) symbol.assembly()).project().languageVersion() < 80) {
      return false;
    }
    return !accessibility.involvesProtected()
        || !(owner.is(Trait.SEALED) || owner.is(Trait.STATIC));
  }
}
