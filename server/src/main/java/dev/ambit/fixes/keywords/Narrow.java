package dev.ambit.fixes.keywords;

import com.google.common.collect.Lists;
import dev.ambit.access.Domains;
import dev.ambit.checks.Signatures.LessAccessible;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;

/** Narrows a declaration just enough that all who see it can see the types in it. */
public final class Narrow {
  private Narrow() {}

  public static void propose(LessAccessible leak, Proposals proposals) {
    Problem problem = proposals.problem();
    // A primary constructor has no modifier but its type's.
    Symbol owner =
        leak.owner().is(Trait.SYNTHESIZED)
            ? leak.owner().container()
            : OverrideChains.rootOf(leak.owner());
    if (owner == null || isPromised(owner)) {
      return;
    }
    List<Fix> fixes = new ArrayList<>();
    for (Accessibility each : Lists.reverse(List.of(Accessibility.values()))) {
      if (owner.accessibility().covers(each)
          && ModifierEdits.isLegal(owner, each)
          && Domains.admitsAllIf(leak.culprit(), owner, each) == Truth.YES) {
        Remedy remedy =
            new Remedy.Restate(
                new Remedy.Step(owner, each, Semantics.of(problem.snapshot()).overridesOf(owner)));
        new ModifierEdits(problem.snapshot())
            .setWithOverrides(owner, each)
            .build()
            .ifPresent(
                edits ->
                    fixes.add(new Fix(remedy, edits, Fix.Exposure.NONE, Fix.Standing.ALTERNATIVE)));
      }
    }
    proposals.addFirstOf(fixes);
  }

  /** Narrowing an interface's member changes what implements it. */
  private static boolean isPromised(Symbol symbol) {
    return symbol instanceof Member member
        && member.container().kind() == TypeSymbol.Kind.INTERFACE;
  }
}
