package dev.ambit.fixes.widen;

import com.google.common.collect.Lists;
import dev.ambit.checks.Finding;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.verify.Bisection;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.workspace.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Widens for many problems at once, and leaves out those whose fix does not hold. */
public final class JointWidening {
  private final Verifier verifier;
  private final Set<Path> scope;
  private final Map<Symbol, List<Problem>> bySubject = new LinkedHashMap<>();
  private final Set<String> misdeclared = new HashSet<>();
  private final Map<List<Symbol>, AccessPlan.Solution> solutions = new HashMap<>();
  private final Set<String> suspects;

  /**
   * Sorts the problems by what they want wider.
   *
   * @param suspects the method groups that an earlier round found to move names. It adds to them.
   */
  public JointWidening(
      Verifier verifier, List<Problem> problems, Set<Path> scope, Set<String> suspects) {
    this.suspects = suspects;
    this.verifier = verifier;
    this.scope = scope;
    for (Problem problem : problems) {
      Symbol subject = subjectOf(problem);
      if (subject instanceof Member member
          && member.kind() == Member.Kind.METHOD
          && !(problem.finding() instanceof Finding.OfUse)) {
        misdeclared.add(subject.name());
      }
    }
    group(problems.stream().filter(problem -> !mustWait(problem)).toList());
  }

  /** Null if there is nothing that can be widened. */
  public AccessPlan.@Nullable Solution solve() {
    // A name that moves points at the culprit, which spares most of the bisection.
    List<Symbol> innocent;
    int known;
    do {
      known = suspects.size();
      innocent = bySubject.keySet().stream().filter(subject -> !holdsSuspect(subject)).toList();
    } while (!innocent.isEmpty() && !holds(innocent) && suspects.size() > known);
    List<Symbol> passing = Bisection.passing(innocent, this::holds);
    if (passing.isEmpty()) {
      passing =
          Bisection.passing(
              bySubject.keySet().stream().filter(this::holdsSuspect).toList(), this::holds);
    }
    return solutions.get(passing);
  }

  private boolean holds(List<Symbol> subjects) {
    if (!solutions.containsKey(subjects)) {
      Widening widening =
          new Widening(
              verifier,
              subjects.stream()
                  .flatMap(each -> bySubject.getOrDefault(each, List.of()).stream())
                  .toList());
      widening
          .solve(this::isWanted)
          .ifPresentOrElse(
              solution -> solutions.put(subjects, solution),
              () ->
                  widening
                      .contested()
                      .forEach(symbol -> suspects.add(OverrideChains.rootOf(symbol).toString())));
    }
    return solutions.containsKey(subjects);
  }

  private boolean isSuspect(Symbol subject) {
    return suspects.contains(subject.toString());
  }

  private boolean holdsSuspect(Symbol group) {
    return bySubject.getOrDefault(group, List.of()).stream()
        .map(JointWidening::subjectOf)
        .anyMatch(subject -> subject != null && isSuspect(subject));
  }

  /** Problems that share a diagnostic can only be mended together, so they share a subject. */
  private void group(List<Problem> problems) {
    Map<Diagnostic, Symbol> leaders = new HashMap<>();
    for (Problem problem : problems) {
      Symbol subject = subjectOf(problem);
      if (subject != null) {
        Symbol leader = leaders.computeIfAbsent(problem.diagnostic(), unused -> subject);
        bySubject.computeIfAbsent(leader, unused -> new ArrayList<>()).add(problem);
      }
    }
  }

  private boolean isWanted(Problem uncovered) {
    Symbol subject = subjectOf(uncovered);
    return subject != null
        && !isSuspect(subject)
        && scope.contains(uncovered.view().path())
        && !mustWait(uncovered);
  }

  /** A refused call may mean an overload that another fix is about to bring into reach. */
  private boolean mustWait(Problem problem) {
    return problem.finding() instanceof Finding.OfUse finding
        && misdeclared.contains(finding.use().symbol().name());
  }

  /** What the problem wants wider; null if it is nothing, or cannot be edited. */
  public static @Nullable Symbol subjectOf(Problem problem) {
    List<Symbol> roots =
        Lists.transform(
            problem.finding().demands(), demand -> OverrideChains.rootOf(demand.symbol()));
    boolean editable =
        roots.stream()
            .allMatch(
                root ->
                    root.assembly().isWorkspace()
                        && !root.is(Trait.SYNTHESIZED)
                        && root.origins().stream()
                            .anyMatch(
                                origin ->
                                    Verifier.isEditable(problem.snapshot(), origin.file().path())));
    if (roots.isEmpty() || !editable) {
      return null;
    }
    return roots.get(0) instanceof Accessor accessor ? accessor.owner() : roots.get(0);
  }
}
