package dev.ambit.fixes;

import dev.ambit.checks.Finding;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Snapshot;

/** Gives an override, and those below it, the accessibility of what it overrides. */
final class MatchOverride implements Family {
  @Override
  public void propose(Problem problem, Proposals proposals) {
    if (problem.finding() instanceof Finding.OverrideMismatch mismatch) {
      proposals.add(
          Titles.make(mismatch.symbol(), mismatch.required())
              + ", to match "
              + Titles.of(mismatch.overridden()),
          new ModifierEdits(problem.snapshot())
              .setWithOverrides(mismatch.symbol(), mismatch.required()),
          Fix.Exposure.of(mismatch.required()),
          blamesBase(problem.snapshot(), mismatch)
              ? Fix.Standing.ALTERNATIVE
              : Fix.Standing.PREFERRED);
    }
  }

  /** Whether the rest of the chain sides with the override. */
  static boolean blamesBase(Snapshot snapshot, Finding.OverrideMismatch mismatch) {
    Symbol root = OverrideChains.rootOf(mismatch.symbol());
    return OverrideChains.inOverride(
            OverrideChains.consensus(snapshot, root), root, mismatch.symbol())
        == mismatch.symbol().accessibility();
  }
}
