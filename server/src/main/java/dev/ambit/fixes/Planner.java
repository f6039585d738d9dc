package dev.ambit.fixes;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.ambit.checks.Finding;
import dev.ambit.fixes.grants.Befriend;
import dev.ambit.fixes.grants.FriendGrants;
import dev.ambit.fixes.members.Relay;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.fixes.widen.Widen;
import dev.ambit.text.Span;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds, verifies and ranks the remedies for a diagnostic. Hovers and all fixes read its plans. */
public final class Planner {
  /** A hover and the light bulb ask for the same plans. Each holds the symbols of its trials. */
  private static final int KEPT_PLANS = 4;

  private final Proposer proposer;

  public Planner(Proposer proposer) {
    this.proposer = proposer;
  }

  public Plan plan(Snapshot snapshot, Diagnostic diagnostic, Checkpoint checkpoint) {
    Location at = diagnostic.location();
    return plan(
        snapshot, keyOf(at.file(), at.span(), diagnostic.code()), () -> diagnostic, checkpoint);
  }

  /** The same for a finding, which is worded only if its plan is still to make. */
  public Plan plan(Snapshot snapshot, FileView view, Finding finding, Checkpoint checkpoint) {
    return plan(
        snapshot,
        keyOf(view.path(), view.span(finding.at()), finding.code().id()),
        () -> view.diagnosticOf(finding, finding.code().severity()),
        checkpoint);
  }

  private Plan plan(
      Snapshot snapshot, String key, Supplier<Diagnostic> diagnostic, Checkpoint checkpoint) {
    Cache<String, Plan> plans =
        snapshot.once(
            this,
            () -> CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(KEPT_PLANS).build());
    Plan plan = plans.getIfPresent(key);
    if (plan == null) {
      List<Problem> problems = Problem.behind(snapshot, diagnostic.get());
      plan =
          problems.isEmpty()
              ? Plan.NONE
              : plan(problems.getFirst(), new Verifier(snapshot, checkpoint));
      // The snapshot holds the texts of sources alone. Any other file may change while it lasts.
      if (plan.fixes().stream()
          .flatMap(fix -> fix.edits().changes().keySet().stream())
          .noneMatch(file -> snapshot.views(file).isEmpty())) {
        plans.put(key, plan);
      }
    }
    return plan;
  }

  private static String keyOf(Path file, Span span, String code) {
    return code + " " + span.start() + " " + span.end() + " " + file;
  }

  public List<Fix> fixesOf(Snapshot snapshot, Diagnostic diagnostic, Checkpoint checkpoint) {
    return plan(snapshot, diagnostic, checkpoint).fixes();
  }

  /** The same for a call at an offset that may be misblamed, and has no diagnostic. */
  public List<Fix> ofMisblamedCall(
      Snapshot snapshot, Path file, int offset, Checkpoint checkpoint) {
    return MisblamedCalls.at(snapshot, file, offset)
        .map(problem -> plan(problem, new Verifier(snapshot, checkpoint)).fixes())
        .orElse(List.of());
  }

  Plan plan(Problem problem, Verifier verifier) {
    Proposals proposals = propose(problem, verifier);
    List<Fix> fixes = new ArrayList<>();
    boolean chosen = false;
    for (Alternatives choice : proposals.choices()) {
      Fix fix = firstThatHolds(choice, problem, verifier).orElse(null);
      if (fix == null || fixes.stream().anyMatch(other -> other.edits().isLike(fix.edits()))) {
        continue;
      }
      if (!chosen && fix.hazards().isEmpty() && proposals.mayPrefer(fix.rank())) {
        fixes.addFirst(fix.asPreferred());
        chosen = true;
      } else {
        fixes.add(fix);
      }
    }
    return new Plan(List.copyOf(fixes), List.copyOf(proposals.idleGrants()));
  }

  Proposals propose(Problem problem, Verifier verifier) {
    Proposals proposals = new Proposals(problem, verifier);
    proposer.propose(problem.finding(), proposals);
    Widen.propose(proposals);
    Befriend.propose(proposals);
    if (problem.use() != null && problem.use().verdict().isDenied()) {
      Relay.propose(problem.use(), proposals);
      FriendGrants.openToOne(problem.use().verdict().obstacle(), proposals);
    }
    return proposals;
  }

  static Optional<Fix> firstThatHolds(Alternatives choice, Problem problem, Verifier verifier) {
    for (Proposal proposal : choice.proposals().get()) {
      Optional<Fix> fix = verifier.verify(proposal, choice.rank(), List.of(problem.diagnostic()));
      if (fix.isPresent()) {
        return fix;
      }
    }
    return Optional.empty();
  }
}
