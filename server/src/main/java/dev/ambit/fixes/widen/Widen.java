package dev.ambit.fixes.widen;

import dev.ambit.checks.MisplacedModifier;
import dev.ambit.checks.OverrideAccess.OverrideMismatch;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Snapshot;
import java.util.List;

/** Gives what is too narrow the narrowest accessibility that suffices. */
public final class Widen {

  private Widen() {}

  public static void propose(Proposals proposals) {
    Problem problem = proposals.problem();
    if (couldServe(problem)) {
      proposals.addLater(Rank.WIDEN, () -> search(problem, proposals.verifier()));
    }
  }

  /** An overload that does not fit, or a member that is misused, would be no better in reach. */
  public static boolean couldServe(Problem problem) {
    return !problem.finding().demands().isEmpty()
        && (problem.use() == null || !Misuses.isOne(problem.use()));
  }

  public static List<Proposal> search(Problem problem, Verifier verifier) {
    Widening widening = new Widening(verifier, List.of(problem));
    if (problem.finding() instanceof OverrideMismatch mismatch) {
      widening.follow(mismatch.symbol());
    }
    AccessPlan.Solution solution = widening.solve().orElse(null);
    boolean movesCalls = false;
    Symbol root = OverrideChains.rootOf(problem.finding().demands().getFirst().symbol());
    if (solution == null && isContradicted(problem, root) && !canMatch(problem, root, verifier)) {
      // Either way of making the chain agree moves some call, so none of them is validly bound.
      widening.settle(root);
      contradictedOverloads(problem.snapshot(), root).forEach(widening::settle);
      solution = widening.solve().orElse(null);
      movesCalls = true;
    }
    return solution == null || solution.steps().isEmpty()
        ? List.of()
        : List.of(
            new Proposal(
                new Remedy.Restate(solution.steps(), solution.hiders(), movesCalls),
                solution.edits()));
  }

  /** Whether the problem is that a virtual member and its overrides disagree. */
  private static boolean isContradicted(Problem problem, Symbol root) {
    return problem.finding() instanceof OverrideMismatch
        || (problem.finding().code() == MisplacedModifier.Codes.CS0621
            && !Semantics.of(problem.snapshot()).overridesOf(root).isEmpty());
  }

  /**
   * Bringing only one of them into reach could hand it the calls of another, or make those
   * ambiguous.
   */
  private static List<Member> contradictedOverloads(Snapshot snapshot, Symbol root) {
    return root instanceof Member member
        ? member.container().members(member.name()).stream()
            .filter(other ->
                !other.equals(root)
                    && OverrideChains.widest(snapshot, other) != other.accessibility())
            .toList()
        : List.of();
  }

  private static boolean canMatch(Problem problem, Symbol root, Verifier verifier) {
    return new ModifierEdits(problem.snapshot())
        .setWithOverrides(root, root.accessibility())
        .build()
        .filter(edits -> verifier.accepts(edits, List.of(problem.diagnostic())))
        .isPresent();
  }
}
