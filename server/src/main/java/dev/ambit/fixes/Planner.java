package dev.ambit.fixes;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.ambit.access.Verdict;
import dev.ambit.checks.Finding;
import dev.ambit.fixes.grants.Befriend;
import dev.ambit.fixes.grants.FriendGrants;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.fixes.widen.Widen;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The verified fixes for a diagnostic. */
public final class Planner {
  private final Proposer proposer;

  public Planner(Proposer proposer) {
    this.proposer = proposer;
  }

  /** The least exposure first. One is preferred, unless all are for a person to choose. */
  public List<Fix> fixesOf(Snapshot snapshot, Diagnostic diagnostic, Checkpoint checkpoint) {
    List<Problem> problems = Problem.behind(snapshot, diagnostic);
    return problems.isEmpty() ? List.of() : verified(problems.get(0), checkpoint);
  }

  /**
   * The same for a call at an offset that has no diagnostic, because the compiler blames its
   * arguments when the overload that it means is out of reach.
   */
  public List<Fix> ofMisblamedCall(
      Snapshot snapshot, Path file, int offset, Checkpoint checkpoint) {
    return MisblamedCalls.at(snapshot, file, offset)
        .map(problem -> verified(problem, checkpoint))
        .orElse(List.of());
  }

  private List<Fix> verified(Problem problem, Checkpoint checkpoint) {
    Verifier verifier = new Verifier(problem.snapshot(), checkpoint);
    List<Fix> fixes = new ArrayList<>();
    for (List<Fix> choice : choicesFor(problem, verifier)) {
      choice.stream()
          .filter(fix -> verifier.accepts(fix.edits(), List.of(problem.diagnostic())))
          .findFirst()
          .filter(
              fix ->
                  fixes.stream()
                      .noneMatch(other -> other.edits().changes().equals(fix.edits().changes())))
          .ifPresent(fixes::add);
    }
    fixes.sort(Comparator.comparing(Fix::exposure));
    Fix best = byStanding(fixes).stream().findFirst().orElse(null);
    fixes.replaceAll(
        fix ->
            fix.equals(best)
                ? fix.with(Fix.Standing.PREFERRED)
                : fix.preferred() ? fix.with(Fix.Standing.ALTERNATIVE) : fix);
    return fixes;
  }

  /** Unverified, and in order: the first of them that holds is the preferred fix. */
  List<Fix> candidates(Problem problem, Verifier verifier) {
    return byStanding(ImmutableList.copyOf(Iterables.concat(choicesFor(problem, verifier))));
  }

  private List<List<Fix>> choicesFor(Problem problem, Verifier verifier) {
    Proposals proposals = new Proposals(problem, verifier);
    proposer.propose(problem.finding(), proposals);
    Widen.propose(proposals);
    if (problem.finding() instanceof Finding.OfUse fault && fault.use().verdict().isDenied()) {
      Verdict obstacle = fault.use().verdict().obstacle();
      Befriend.propose(obstacle.symbol(), proposals);
      FriendGrants.openToOne(obstacle, proposals);
    }
    return proposals.choices();
  }

  private static List<Fix> byStanding(List<Fix> fixes) {
    return fixes.stream()
        .filter(fix -> fix.standing() != Fix.Standing.MANUAL)
        .sorted(Comparator.comparing(Fix::standing).thenComparing(Fix::exposure))
        .toList();
  }
}
