package dev.ambit.fixes.keywords;

import dev.ambit.checks.OverrideAccess.OverrideMismatch;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Snapshot;

/** Gives an override, and those below it, the accessibility of what it overrides. */
public final class MatchOverride {
  private MatchOverride() {}

  public static void propose(OverrideMismatch mismatch, Proposals proposals) {
    Problem problem = proposals.problem();
    proposals.add(
        blamesBase(problem.snapshot(), mismatch) ? Rank.OTHER_KEYWORD : Rank.WIDEN,
        new Remedy.MatchBase(mismatch.symbol(), mismatch.required(), mismatch.overridden()),
        new ModifierEdits(problem.snapshot())
            .setWithOverrides(mismatch.symbol(), mismatch.required()));
  }

  /** Whether the rest of the chain sides with the override. */
  public static boolean blamesBase(Snapshot snapshot, OverrideMismatch mismatch) {
    Symbol root = OverrideChains.rootOf(mismatch.symbol());
    return OverrideChains.inOverride(
            OverrideChains.consensus(snapshot, root), root, mismatch.symbol())
        == mismatch.symbol().accessibility();
  }
}
