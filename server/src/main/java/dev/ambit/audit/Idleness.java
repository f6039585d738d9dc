package dev.ambit.audit;

import dev.ambit.checks.Idle;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what nothing uses, and what only tests use. */
final class Idleness {
  private final Survey survey;
  private final Exemptions exemptions;
  private final Map<Symbol, Subject> candidates;

  Idleness(Survey survey, Exemptions exemptions, Map<Symbol, Subject> candidates) {
    this.survey = survey;
    this.exemptions = exemptions;
    this.candidates = candidates;
  }

  List<Idle> among(List<Subject> all) {
    Map<Subject, Idle> found = new LinkedHashMap<>();
    for (Subject candidate : all) {
      Idle idle = judge(candidate);
      if (idle != null) {
        found.put(candidate, idle);
      }
    }
    return found.values().stream()
        .filter(idle -> !isWithin(idle.symbol(), found.keySet()))
        .toList();
  }

  private boolean isWithin(Symbol symbol, Set<Subject> types) {
    TypeSymbol outer = symbol.container();
    return outer != null && (types.contains(candidates.get(outer)) || isWithin(outer, types));
  }

  private @Nullable Idle judge(Subject candidate) {
    int usesByTests = 0;
    for (Symbol twin : candidate.twins) {
      Need need = survey.needOf(twin);
      if (twin instanceof Accessor
          || need.uses() > (survey.isTest(twin.assembly()) ? 0 : need.usesByTests())
          || need.mayHaveMore()) {
        return null;
      }
      usesByTests = Math.max(usesByTests, need.usesByTests());
    }
    Idle idle = new Idle(candidate.symbol(), candidate.origin(), usesByTests);
    for (Symbol twin : candidate.twins) {
      if (!isOnlyForUse(twin)
          || exemptions.mayBeUsedUnseen(twin, idle.code())
          || hasPossibleUse(twin, usesByTests > 0)) {
        return null;
      }
    }
    return idle;
  }

  /** What tests surely use stays theirs if they may use it again. A link is no use. */
  private boolean hasPossibleUse(Symbol symbol, boolean tested) {
    return survey.possible.placesOf(symbol).stream()
        .map(Map.Entry::getKey)
        .anyMatch(place ->
            place.reach() != PossibleUses.Reach.LINK
                && !(tested && survey.isTest(place.site().assembly())));
  }

  /** Some declarations do their work by being there. */
  private static boolean isOnlyForUse(Symbol symbol) {
    if (symbol instanceof TypeSymbol type) {
      return type.members("Main").isEmpty()
          && type.origins().stream().noneMatch(part -> SourceFile.isUnwritten(part.declaration()))
          && type.nestedTypes().stream().allMatch(Idleness::isOnlyForUse);
    }
    Member member = (Member) symbol;
    return switch (member.kind()) {
      case CONSTRUCTOR ->
          !member.signature().parameters().isEmpty()
              || member.accessibility() == Accessibility.PUBLIC;
      // The layout of a struct counts on it.
      case FIELD -> member.is(Trait.STATIC) || member.container().kind() != TypeSymbol.Kind.STRUCT;
      default -> !member.is(Trait.EXPLICIT) && !member.name().equals(Member.STATIC_CONSTRUCTOR);
    };
  }
}
