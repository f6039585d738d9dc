package dev.ambit.fixes.grants;

import com.google.common.collect.Iterables;
import dev.ambit.access.Domains;
import dev.ambit.binding.Use;
import dev.ambit.checks.Complaints;
import dev.ambit.checks.Demand;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.fixes.widen.AccessPlan;
import dev.ambit.fixes.widen.Widening;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.workspace.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets another assembly see the internals, and widens within the assembly as far as it still needs.
 */
public final class Befriend {
  private Befriend() {}

  public static void propose(Proposals proposals) {
    Problem problem = proposals.problem();
    Verifier verifier = proposals.verifier();
    SourceAssembly user = problem.view().assembly();
    boolean wrongKey = problem.finding() instanceof Complaints.WrongKey;
    Symbol blocked = blockedIn(problem);
    if (blocked == null
        || !(blocked.assembly() instanceof SourceAssembly owner)
        || owner == user
        || (owner.befriends(user) != Truth.NO && !wrongKey)
        || (problem.use() != null && problem.use().fit() == Truth.NO)) {
      return;
    }
    Snapshot snapshot = problem.snapshot();
    List<Object> pair = List.of(owner.project().file(), user.name());
    GrantForms forms =
        verifier.once(
            List.of(GrantForms.class, owner, user), () -> new GrantForms(snapshot, owner, user));
    for (IdleGrants.Found idle :
        verifier.once(
            List.of(IdleGrants.class, owner, user),
            () -> IdleGrants.between(snapshot, owner, user, forms))) {
      proposals.note(idle.grant());
      if (!idle.mends().isEmpty()) {
        proposals.addShared(Rank.MEND_GRANT, pair, () -> completed(idle.mends(), owner, proposals));
      }
    }
    // A test that names Program soon has it in a public signature, where no grant helps.
    boolean isProgram =
        blocked.origins().stream().anyMatch(each -> SourceFile.isUnwritten(each.declaration()));
    boolean forTests = snapshot.solution().settingsOf(user.project()).test() && !isProgram;
    if (!wrongKey && !forms.all().isEmpty()) {
      proposals.addShared(
          forTests ? Rank.TEST_GRANT : Rank.GRANT,
          pair,
          () -> completed(forms.all(), owner, proposals));
    }
  }

  /** What is out of reach, if that is the trouble and being a friend could help. */
  private static @Nullable Symbol blockedIn(Problem problem) {
    Use use = problem.use();
    if (use != null) {
      return use.verdict().isDenied() || problem.finding() instanceof Complaints.WrongKey
          ? use.verdict().obstacle().symbol()
          : null;
    }
    Demand demand = Iterables.getFirst(problem.finding().demands(), null);
    return demand == null || demand.symbol().accessibility().covers(Accessibility.PROTECTED)
        ? null
        : demand.symbol();
  }

  /** The first of the grants that serves, with what it leaves to widen. */
  private static List<Proposal> completed(
      List<Proposal> grants, Assembly owner, Proposals proposals) {
    for (Proposal each : grants) {
      AccessPlan.Solution solution =
          Widening.afterGrant(proposals.verifier(), proposals.problem(), owner, each.edits())
              .orElse(null);
      if (solution != null
          && solution.steps().stream()
              .noneMatch(step -> isAskedFor(step, proposals) && reachesStrangers(step))) {
        Remedy.Grant grant = (Remedy.Grant) each.remedy();
        Remedy.Restate widening =
            solution.steps().isEmpty()
                ? null
                : new Remedy.Restate(solution.steps(), solution.hiders(), false);
        return List.of(
            new Proposal(
                new Remedy.Grant(
                    grant.friend(), grant.file(), grant.code(), grant.mended(), widening),
                solution.edits()));
      }
    }
    return List.of();
  }

  /** Another may have to be public anyway, as a type in the signature of the friend's own test. */
  private static boolean isAskedFor(Remedy.Step step, Proposals proposals) {
    Semantics semantics = Semantics.of(proposals.problem().snapshot());
    return proposals.problem().finding().demands().stream()
        .anyMatch(demand ->
            semantics.canonical(OverrideChains.rootOf(demand.symbol())).equals(step.symbol()));
  }

  /** Then the grant would be beside the point. */
  private static boolean reachesStrangers(Remedy.Step step) {
    Accessibility old = step.symbol().accessibility();
    return step.accessibility() != old
        && Domains.meet(
                step.accessibility(),
                step.symbol().container() == null
                    ? Accessibility.PUBLIC
                    : Domains.effective(step.symbol().container()))
            .covers(Accessibility.PROTECTED)
        && (step.accessibility() == Accessibility.PUBLIC || !old.covers(Accessibility.PROTECTED));
  }
}
