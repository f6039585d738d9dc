package dev.ambit.fixes;

import com.google.common.collect.Lists;
import dev.ambit.checks.Finding;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Widens for many problems at once, and leaves out those whose fix does not hold. */
final class JointWidening {
  private final Verifier verifier;
  private final Set<Path> scope;
  private final Map<Symbol, List<Problem>> bySubject = new LinkedHashMap<>();
  private final Set<String> misdeclared = new HashSet<>();
  private final Map<List<Symbol>, Optional<Plan.Solution>> solutions = new HashMap<>();
  private final Set<String> movedNames = new HashSet<>();

  JointWidening(Verifier verifier, List<Problem> problems, Set<Path> scope) {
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
  Plan.@Nullable Solution solve() {
    List<Symbol> all = List.copyOf(bySubject.keySet());
    if (all.isEmpty() || solve(all).isPresent()) {
      return all.isEmpty() ? null : solve(all).orElseThrow();
    }
    // A name that moved points at the culprit, which spares most of the bisection.
    List<Symbol> innocent =
        all.stream().filter(subject -> !movedNames.contains(subject.name())).toList();
    List<Symbol> passing = Bisection.passing(innocent, some -> solve(some).isPresent());
    if (passing.isEmpty()) {
      passing = Bisection.passing(all, some -> solve(some).isPresent());
    }
    return passing.isEmpty() ? null : solve(passing).orElseThrow();
  }

  private Optional<Plan.Solution> solve(List<Symbol> subjects) {
    return solutions.computeIfAbsent(
        subjects,
        unused -> {
          Widening widening =
              new Widening(
                  verifier,
                  subjects.stream()
                      .flatMap(each -> bySubject.getOrDefault(each, List.of()).stream())
                      .toList());
          Optional<Plan.Solution> solution = widening.solve(this::isWanted);
          movedNames.addAll(widening.movedNames());
          return solution;
        });
  }

  private void group(List<Problem> problems) {
    for (Problem problem : problems) {
      Symbol subject = subjectOf(problem);
      if (subject != null) {
        bySubject.computeIfAbsent(subject, unused -> new ArrayList<>()).add(problem);
      }
    }
  }

  private boolean isWanted(Problem uncovered) {
    return scope.contains(uncovered.view().path())
        && subjectOf(uncovered) != null
        && !mustWait(uncovered);
  }

  /** A refused call may mean an overload that another fix is about to bring into reach. */
  private boolean mustWait(Problem problem) {
    return problem.finding() instanceof Finding.OfUse finding
        && misdeclared.contains(finding.use().symbol().name());
  }

  /** What the problem wants wider; null if it is nothing, or cannot be edited. */
  static @Nullable Symbol subjectOf(Problem problem) {
    List<Symbol> roots =
        Lists.transform(
            Demands.of(problem.finding()), demand -> OverrideChains.rootOf(demand.symbol()));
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
