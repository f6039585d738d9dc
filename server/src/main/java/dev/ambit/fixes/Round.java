package dev.ambit.fixes;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.verify.Bisection;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.fixes.widen.AccessPlan;
import dev.ambit.fixes.widen.JointWidening;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One step of {@link FixAll}: the preferred fixes of as many problems as can be verified together.
 * Accessibilities come first, each planned from all of its uses, since other diagnostics are often
 * only their echo, and a remedy for one use is needless once another has widened the declaration.
 */
final class Round {
  private final Planner planner;
  private final Policy policy;
  private final Verifier verifier;
  private final JointWidening.Memory memory;
  private final Set<String> spared;
  private final IdentityHashMap<Problem, Proposals> proposals = new IdentityHashMap<>();

  /** The edits of a round, and the remedies that they carry out. */
  record Outcome(Edits edits, List<FixAll.Applied> applied) {}

  private record Candidate(Problem problem, Proposal proposal) {}

  /**
   * A round of a run.
   *
   * @param spared the subjects whose problems earlier rounds found better remedies for. It adds to
   *     them.
   */
  Round(
      Planner planner,
      Policy policy,
      Verifier verifier,
      JointWidening.Memory memory,
      Set<String> spared) {
    this.spared = spared;
    this.planner = planner;
    this.policy = policy;
    this.verifier = verifier;
    this.memory = memory;
  }

  /** Empty if none of the problems has a fix that may be applied. */
  Optional<Outcome> mend(List<Problem> problems) {
    if (policy == Policy.NO_DECISIONS) {
      return mendEach(problems.stream().filter(this::needsNoDecision).toList());
    }
    List<Problem> leading = leading(problems);
    return widen(problems)
        .map(each -> outcomeOf(each.solution()))
        .or(() -> mendEach(leading))
        .or(() -> leading.size() < problems.size() ? mendEach(problems) : Optional.empty());
  }

  /** Widens for those problems at least, which have no better remedy or must do without it. */
  Optional<Outcome> widenFor(List<Problem> problems) {
    Set<String> forced = new HashSet<>(Lists.transform(problems, Round::subjectOf));
    return widen(problems, forced).map(each -> outcomeOf(each.solution()));
  }

  /** Only the widenings, where they are preferred. */
  Optional<JointWidening.Result> widen(List<Problem> problems) {
    Set<String> forced = new HashSet<>();
    return widen(problems, forced)
        .or(() -> force(problems, forced) ? widen(problems, forced) : Optional.empty());
  }

  private boolean needsNoDecision(Problem problem) {
    List<Fix> fixes = planner.plan(problem, verifier).fixes();
    Fix fix = fixes.size() == 1 ? fixes.getFirst() : null;
    return fix != null
        && fix.preferred()
        && (fix.rank().isBefore(Rank.NARROW) || fix.remedy() instanceof Remedy.MatchBase)
        && fix.edits().files().equals(Set.of(problem.view().path()));
  }

  /** Widens for the problems that have no better remedy, and for all of the forced subjects. */
  private Optional<JointWidening.Result> widen(List<Problem> problems, Set<String> forced) {
    Predicate<Problem> wanted =
        problem -> {
          Proposals own = proposalsFor(problem);
          return own.mayPrefer(Rank.WIDEN)
              && (betterChoices(own).isEmpty() || forced.contains(subjectOf(problem)));
        };
    return new JointWidening(verifier, policy, problems, wanted, memory).solve();
  }

  /**
   * Adds the subjects of which some problem's better remedy does not hold, and says whether there
   * are any. Widening those spares the remedies of their other problems.
   */
  private boolean force(List<Problem> problems, Set<String> forced) {
    ListMultimap<String, Problem> bySubject = MultimapBuilder.treeKeys().arrayListValues().build();
    for (Problem problem : problems) {
      List<Alternatives> better =
          JointWidening.subjectOf(problem) == null
              ? List.of()
              : betterChoices(proposalsFor(problem));
      if (!better.isEmpty() && better.getFirst().shared() == null) {
        bySubject.put(subjectOf(problem), problem);
      }
    }
    for (String subject : bySubject.keySet()) {
      if (!spared.contains(subject)) {
        (allHaveBetterFixes(bySubject.get(subject)) ? spared : forced).add(subject);
      }
    }
    return !forced.isEmpty();
  }

  private boolean allHaveBetterFixes(List<Problem> problems) {
    List<Candidate> firsts = new ArrayList<>();
    for (Problem problem : problems) {
      Optional<Proposal> first = betterProposals(problem).findFirst();
      if (first.isEmpty()) {
        return false;
      }
      firsts.add(new Candidate(problem, first.get()));
    }
    // Only a remedy of a use has later proposals that may hold where its first does not.
    return (areApart(firsts) && holdTogether(firsts))
        || (problems.getFirst().use() != null
            && problems.stream()
                .allMatch(problem ->
                    betterProposals(problem)
                        .anyMatch(each -> holdTogether(List.of(new Candidate(problem, each))))));
  }

  private Stream<Proposal> betterProposals(Problem problem) {
    return betterChoices(proposalsFor(problem)).stream()
        .flatMap(choice -> choice.proposals().get().stream());
  }

  private static List<Alternatives> betterChoices(Proposals proposals) {
    return proposals.choices().stream()
        .filter(choice -> choice.rank().isBefore(Rank.WIDEN))
        .toList();
  }

  private static Outcome outcomeOf(AccessPlan.Solution solution) {
    List<FixAll.Applied> applied = new ArrayList<>();
    solution.steps().forEach(step -> applied.add(applied(step.first(), new Remedy.Restate(step))));
    solution.hiders().forEach(hider -> applied.add(applied(hider, new Remedy.Hide(hider, null))));
    return new Outcome(solution.edits(), applied);
  }

  private static FixAll.Applied applied(Symbol symbol, Remedy remedy) {
    return new FixAll.Applied(symbol.origins().getFirst().file().path(), remedy);
  }

  /** Leaves out all but one mismatch of each method group, since one fix may mend them all. */
  private static List<Problem> leading(List<Problem> problems) {
    Set<String> groups = new HashSet<>();
    return problems.stream()
        .filter(each ->
            !each.diagnostic().code().equals("CS0507")
                || JointWidening.subjectOf(each) == null
                || groups.add(subjectOf(each)))
        .toList();
  }

  private Optional<Outcome> mendEach(List<Problem> problems) {
    Set<Diagnostic> seen = new HashSet<>();
    List<Untried> queues = new ArrayList<>();
    // Neighbours that want the same edits share one trial.
    for (Problem problem :
        ImmutableList.sortedCopyOf(Comparator.comparing(Round::subjectOf), problems)) {
      if (seen.add(problem.diagnostic())) {
        queues.add(new Untried(proposalsFor(problem)));
      }
    }
    for (List<Candidate> batch = nextBatch(queues); !batch.isEmpty(); batch = nextBatch(queues)) {
      List<Candidate> passing = Bisection.passing(batch, this::holdTogether);
      if (!passing.isEmpty()) {
        Map<Edits, FixAll.Applied> applied = new LinkedHashMap<>();
        for (Proposal each : Lists.transform(passing, Candidate::proposal)) {
          applied.putIfAbsent(
              each.edits(),
              new FixAll.Applied(each.edits().files().iterator().next(), each.remedy()));
        }
        return Optional.of(new Outcome(merge(passing), List.copyOf(applied.values())));
      }
    }
    return Optional.empty();
  }

  /** Takes the best untried proposal of each problem, but for those that must wait for another. */
  private static List<Candidate> nextBatch(List<Untried> queues) {
    List<Candidate> batch = new ArrayList<>();
    Edits.Builder taken = Edits.builder();
    Set<Object> shared = new HashSet<>();
    for (Untried queue : queues) {
      Proposal next = queue.peek(shared);
      if (next != null && !taken.clashesWith(next.edits())) {
        queue.take(shared);
        taken.addAll(next.edits());
        batch.add(new Candidate(queue.problem, next));
      }
    }
    return batch;
  }

  private static boolean areApart(List<Candidate> candidates) {
    Edits.Builder taken = Edits.builder();
    for (Candidate each : candidates) {
      if (taken.clashesWith(each.proposal().edits())) {
        return false;
      }
      taken.addAll(each.proposal().edits());
    }
    return true;
  }

  private boolean holdTogether(List<Candidate> candidates) {
    Edits edits = merge(candidates);
    return verifier.accepts(edits, Lists.transform(candidates, each -> each.problem().diagnostic()))
        && policy.objections(verifier.attempt(edits)).isEmpty();
  }

  private static Edits merge(List<Candidate> candidates) {
    Edits.Builder all = Edits.builder();
    candidates.forEach(each -> all.addAll(each.proposal().edits()));
    return all.build();
  }

  /** A problem that a trial uncovers belongs to that trial's snapshot. */
  private Proposals proposalsFor(Problem problem) {
    return proposals.computeIfAbsent(
        problem, _ -> planner.propose(problem, verifier.of(problem.snapshot())));
  }

  private static String subjectOf(Problem problem) {
    Symbol subject = JointWidening.subjectOf(problem);
    return subject == null ? "" : JointWidening.groupOf(subject);
  }

  /** The proposals of one problem that could be preferred, the best first. */
  private static final class Untried {
    final Problem problem;
    private final Deque<Alternatives> choices = new ArrayDeque<>();
    private int tried;

    Untried(Proposals proposals) {
      problem = proposals.problem();
      proposals.choices().stream()
          .filter(choice -> proposals.mayPrefer(choice.rank()))
          .forEach(choices::add);
    }

    /** Null if none is left, or if another problem's proposal does what the next one would. */
    @Nullable Proposal peek(Set<Object> shared) {
      for (; !choices.isEmpty() && !shared.contains(choices.element().shared()); tried = 0) {
        List<Proposal> all = choices.element().proposals().get();
        if (tried < all.size()) {
          return all.get(tried);
        }
        choices.remove();
      }
      return null;
    }

    void take(Set<Object> shared) {
      tried++;
      Optional.ofNullable(choices.element().shared()).ifPresent(shared::add);
    }
  }
}
