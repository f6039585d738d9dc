package dev.ambit.fixes.widen;

import com.google.common.collect.Lists;
import dev.ambit.checks.Finding;
import dev.ambit.fixes.Policy;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.verify.Bisection;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Widens for many problems at once, and leaves out those whose fix does not hold. */
public final class JointWidening {
  private final Verifier verifier;
  private final Policy policy;
  private final Predicate<Problem> wanted;
  private final Memory memory;
  private final Map<Symbol, List<Problem>> bySubject = new LinkedHashMap<>();
  private final Set<String> misdeclared = new HashSet<>();
  private final Map<List<Symbol>, AccessPlan.Solution> solutions = new HashMap<>();

  /** What the rounds of one run learn, each by the name of a method group or type. */
  public static final class Memory {
    private final Set<Path> scope;

    /** Widening these moved names, or may have. */
    private final Set<String> suspects = new HashSet<>();

    /** Widening these is for a person to decide, unless each use alone shows otherwise. */
    private final Set<String> refused = new HashSet<>();

    /** Widening just this overload has failed, so only its problems one by one are tried again. */
    private final Set<String> failed = new HashSet<>();

    /** For a run that mends these files. */
    public Memory(Set<Path> scope) {
      this.scope = scope;
    }
  }

  /**
   * Sorts the problems by what they want wider.
   *
   * @param wanted whether widening is a problem's preferred remedy
   */
  public JointWidening(
      Verifier verifier,
      Policy policy,
      List<Problem> problems,
      Predicate<Problem> wanted,
      Memory memory) {
    this.verifier = verifier;
    this.policy = policy;
    this.wanted = wanted;
    this.memory = memory;
    for (Problem problem : problems) {
      Symbol subject = subjectOf(problem);
      if (subject instanceof Member member
          && member.kind() == Member.Kind.METHOD
          && !(problem.finding() instanceof Finding.OfUse)) {
        misdeclared.add(subject.name());
      }
    }
    group(problems.stream().filter(this::isWanted).toList());
  }

  /** A verified plan, and the problems that it was made for. */
  public record Result(AccessPlan.Solution solution, List<Problem> mended) {}

  /** Empty if there is nothing that can be widened. */
  public Optional<Result> solve() {
    // A name that moves points at the culprit, which spares most of the bisection.
    List<Symbol> innocent;
    int known;
    do {
      known = memory.suspects.size();
      innocent = bySubject.keySet().stream().filter(subject -> !holdsSuspect(subject)).toList();
    } while (!innocent.isEmpty() && !holds(innocent) && memory.suspects.size() > known);
    List<Symbol> passing = Bisection.passing(innocent, this::holds);
    if (passing.isEmpty()) {
      passing =
          Bisection.passing(
              bySubject.keySet().stream()
                  .filter(each ->
                      holdsSuspect(each)
                          && !memory.refused.contains(groupOf(each))
                          && !memory.failed.contains(overloadOf(each)))
                  .toList(),
              this::holds);
    }
    List<Problem> mended = problemsOf(passing);
    return Optional.ofNullable(solutions.get(passing))
        .map(solution -> new Result(solution, mended));
  }

  private boolean holds(List<Symbol> subjects) {
    if (!solutions.containsKey(subjects)) {
      Widening widening = new Widening(verifier, problemsOf(subjects));
      AccessPlan.Solution solution =
          widening
              .solve(uncovered ->
                  isWanted(uncovered)
                      && memory.scope.contains(uncovered.view().path())
                      && !isSuspect(Objects.requireNonNull(subjectOf(uncovered))))
              .orElse(null);
      List<Symbol> blamed =
          solution == null
              ? widening.contested()
              : policy.objections(verifier.attempt(solution.edits()));
      for (Symbol symbol : blamed) {
        String name =
            groupOf(
                OverrideChains.rootOf(
                    symbol instanceof Accessor accessor ? accessor.owner() : symbol));
        memory.suspects.add(name);
        if (solution != null) {
          memory.refused.add(name);
        }
      }
      if (solution != null && blamed.isEmpty()) {
        solutions.put(subjects, solution);
      } else if (subjects.size() == 1) {
        memory.suspects.add(groupOf(subjects.getFirst()));
        memory.failed.add(overloadOf(subjects.getFirst()));
      }
    }
    return solutions.containsKey(subjects);
  }

  private List<Problem> problemsOf(List<Symbol> subjects) {
    return subjects.stream()
        .flatMap(each -> bySubject.getOrDefault(each, List.of()).stream())
        .toList();
  }

  private boolean isSuspect(Symbol subject) {
    return memory.suspects.contains(groupOf(subject));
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
        Symbol leader = leaders.computeIfAbsent(problem.diagnostic(), _ -> subject);
        bySubject.computeIfAbsent(leader, _ -> new ArrayList<>()).add(problem);
      }
    }
  }

  private boolean isWanted(Problem problem) {
    return subjectOf(problem) != null && !mustWait(problem) && wanted.test(problem);
  }

  /** A refused call may mean an overload that another fix is about to bring into reach. */
  private boolean mustWait(Problem problem) {
    return problem.finding() instanceof Finding.OfUse finding
        && misdeclared.contains(finding.use().symbol().name());
  }

  private static String overloadOf(Symbol symbol) {
    return groupOf(symbol)
        + (symbol instanceof Member member ? member.signature().parameters() : "");
  }

  /** Names a type or method group in every snapshot and target. */
  public static String groupOf(Symbol symbol) {
    TypeSymbol type =
        symbol instanceof TypeSymbol own ? own : Objects.requireNonNull(symbol.container());
    return symbol.assembly().name() + " " + type.namespace() + " " + symbol;
  }

  /** What the problem wants wider; null if it is nothing, or cannot be edited. */
  public static @Nullable Symbol subjectOf(Problem problem) {
    List<Symbol> roots =
        Lists.transform(
            problem.finding().demands(), demand -> OverrideChains.rootOf(demand.symbol()));
    boolean editable =
        roots.stream()
            .allMatch(root ->
                root.isInWorkspace()
                    && !root.is(Trait.SYNTHESIZED)
                    && root.origins().stream()
                        .anyMatch(origin ->
                            Verifier.isEditable(problem.snapshot(), origin.file().path())));
    if (roots.isEmpty() || !editable || !Widen.couldServe(problem)) {
      return null;
    }
    return roots.getFirst() instanceof Accessor accessor ? accessor.owner() : roots.getFirst();
  }
}
