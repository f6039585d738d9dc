package dev.ambit.fixes.keywords;

import dev.ambit.access.Domains;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import java.util.ArrayList;
import java.util.List;

/** Mends accessor modifiers that do not fit their property. */
public final class AccessorKeywords {
  private AccessorKeywords() {}

  public static void notNarrower(Accessor accessor, Proposals proposals) {
    Problem problem = proposals.problem();
    Member property = accessor.owner();
    Accessibility common = Domains.meet(accessor.accessibility(), property.accessibility());
    if (common != property.accessibility() && ModifierEdits.isLegal(accessor, common)) {
      proposals.add(
          Rank.KEYWORD,
          new Remedy.Restate(accessor, common),
          new ModifierEdits(problem.snapshot()).setWithOverrides(accessor, common));
    }
    proposals.add(Rank.KEYWORD, removal(accessor), inherit(problem, accessor));
    List<Proposal> wider = new ArrayList<>();
    for (Accessibility each : Accessibility.values()) {
      if (each.covers(property.accessibility())
          && each.covers(accessor.accessibility())
          && each != accessor.accessibility()
          && ModifierEdits.isLegal(property, each)) {
        new ModifierEdits(problem.snapshot())
            .setWithOverrides(property, each)
            .build()
            .ifPresent(edits -> wider.add(new Proposal(new Remedy.Restate(property, each), edits)));
      }
    }
    proposals.addFirstOf(Rank.OTHER_KEYWORD, wider);
  }

  /**
   * Moving the modifier to the property changes nobody's access, unless the other accessor is
   * wider.
   */
  public static void oneTooMany(Accessor accessor, Proposals proposals) {
    Problem problem = proposals.problem();
    Member property = accessor.owner();
    Accessibility own = accessor.accessibility();
    if (OverrideChains.accessorsOf(property).stream()
        .allMatch(other -> own.covers(other.accessibility()))) {
      proposals.add(
          Rank.KEYWORD,
          new Remedy.MoveToProperty(accessor),
          new ModifierEdits(problem.snapshot()).setWithOverrides(property, own));
    }
    proposals.add(Rank.OTHER_KEYWORD, removal(accessor), inherit(problem, accessor));
  }

  private static ModifierEdits inherit(Problem problem, Accessor accessor) {
    return new ModifierEdits(problem.snapshot())
        .setWithOverrides(accessor, accessor.owner().accessibility());
  }

  private static Remedy removal(Accessor accessor) {
    return new Remedy.RemoveKeywords(accessor.accessibility().keywords(), accessor);
  }
}
