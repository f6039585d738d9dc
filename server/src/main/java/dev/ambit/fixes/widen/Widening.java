package dev.ambit.fixes.widen;

import dev.ambit.checks.Demand;
import dev.ambit.checks.Finding;
import dev.ambit.checks.Hiding.Hides;
import dev.ambit.checks.OverrideAccess.OverrideMismatch;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.verify.Bindings;
import dev.ambit.fixes.verify.Shift;
import dev.ambit.fixes.verify.Trial;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the narrowest accessibilities that mend some problems. It tries its plan, and takes
 * what the checks then find as further demands: so signature types, required members and hiding are
 * carried along by the very rules that would report them.
 */
public final class Widening {
  private final Verifier verifier;
  private final Snapshot snapshot;
  private final AccessPlan plan;
  private final Set<Diagnostic> targets = new LinkedHashSet<>();

  private final Edits.Builder besides = Edits.builder();
  private @Nullable Trial latest;

  Widening(Verifier verifier, List<Problem> problems) {
    this(verifier, new AccessPlan(verifier.snapshot(), (owner, user) -> false));
    for (Problem problem : problems) {
      targets.add(problem.diagnostic());
      take(problem, Shift::none);
    }
  }

  private Widening(Verifier verifier, AccessPlan plan) {
    this.verifier = verifier;
    this.snapshot = verifier.snapshot();
    this.plan = plan;
  }

  /** What a problem still needs once some edits have made its assembly a friend of the owner. */
  public static Optional<AccessPlan.Solution> afterGrant(
      Verifier verifier, Problem problem, Assembly owner, Edits grant) {
    String friend = problem.view().assembly().name();
    Widening widening =
        new Widening(
            verifier,
            new AccessPlan(
                verifier.snapshot(),
                (home, user) -> home.name().equals(owner.name()) && user.name().equals(friend)));
    widening.targets.add(problem.diagnostic());
    widening.besides.addAll(grant);
    return verifier.mayApply(grant) ? widening.solve() : Optional.empty();
  }

  /** Brings a whole chain of overrides to the accessibility of this one. */
  void follow(Symbol override) {
    Symbol own = original(override, snapshot, Shift::none);
    if (own != null) {
      plan.startFrom(own, own.accessibility());
    }
  }

  /** Makes a virtual member as wide as its overrides, even though calls move to it or from it. */
  void settle(Symbol root) {
    plan.startFrom(root, OverrideChains.widest(snapshot, root));
    root.origins().forEach(origin -> snapshot.locate(origin).ifPresent(besides::settle));
  }

  /** What names would have left, or gone to, under the last plan that was tried. */
  List<Symbol> contested() {
    List<Symbol> symbols = new ArrayList<>();
    for (Bindings.Move move : latest == null ? List.<Bindings.Move>of() : latest.moves()) {
      Optional.ofNullable(move.from()).ifPresent(symbols::add);
      move.to().stream().filter(Member.class::isInstance).forEach(symbols::add);
    }
    return symbols;
  }

  /** A verified plan for the problems alone. */
  Optional<AccessPlan.Solution> solve() {
    return solve(uncovered -> false);
  }

  /**
   * A verified plan that also meets the demands of the wanted ones among the errors it uncovers.
   */
  Optional<AccessPlan.Solution> solve(Predicate<Problem> wanted) {
    List<Diagnostic> cleared = List.copyOf(targets);
    AccessPlan.Solution solution = nextSolution();
    Set<Edits> tried = new HashSet<>();
    while (solution != null && tried.add(solution.edits())) {
      Trial trial = verifier.attempt(solution.edits());
      latest = trial;
      List<Problem> left =
          new ArrayList<>(Problem.behindAll(trial.after(), trial.outstanding(cleared)));
      Problem.behindAll(trial.after(), trial.uncovered()).stream()
          .filter(wanted)
          .forEach(left::add);
      for (Problem problem : left) {
        take(problem, trial::shiftOf);
      }
      // Once one overload is in reach, a call of another gets an error that misleads.
      List<Problem> masked = Problem.behindAll(snapshot, trial.masked(overloadedNames(solution)));
      masked.forEach(problem -> take(problem, Shift::none));
      AccessPlan.Solution next = left.isEmpty() && masked.isEmpty() ? solution : nextSolution();
      if (next == null || next.edits().equals(solution.edits())) {
        return verifier.accepts(solution.edits(), cleared)
            ? Optional.of(solution)
            : Optional.empty();
      }
      solution = next;
    }
    return Optional.empty();
  }

  private AccessPlan.@Nullable Solution nextSolution() {
    Edits rest = besides.build();
    if (plan.isEmpty()) {
      return rest.isEmpty() ? null : new AccessPlan.Solution(rest, List.of(), List.of());
    }
    return plan.solve()
        .map(found ->
            new AccessPlan.Solution(
                Edits.builder().addAll(found.edits()).addAll(rest).build(),
                found.steps(),
                found.hiders()))
        .orElse(null);
  }

  private static Set<String> overloadedNames(AccessPlan.Solution solution) {
    Set<String> names = new HashSet<>();
    for (Remedy.Step step : solution.steps()) {
      if (step.symbol() instanceof Member member
          && member.container().members(member.name()).size() > 1) {
        names.add(
            member.kind() == Member.Kind.CONSTRUCTOR ? member.container().name() : member.name());
      }
    }
    return names;
  }

  private void take(Problem problem, Function<Path, Shift> shifts) {
    Finding finding = problem.finding();
    if (finding instanceof Hides hides) {
      Symbol hider = original(hides.symbol(), problem.snapshot(), shifts);
      if (hider != null) {
        plan.markAsHiding(hider);
      }
    }
    for (Demand demand : finding.demands()) {
      Symbol symbol = original(demand.symbol(), problem.snapshot(), shifts);
      plan.require(symbol != null ? symbol : demand.symbol(), demand.allowed());
      if (symbol != null && finding instanceof OverrideMismatch && problem.snapshot() == snapshot) {
        plan.startFrom(symbol, OverrideChains.consensus(snapshot, OverrideChains.rootOf(symbol)));
      }
    }
  }

  /**
   * The symbol of the unedited snapshot that one of a fork stands for; null if it has no source.
   */
  private @Nullable Symbol original(Symbol symbol, Snapshot home, Function<Path, Shift> shifts) {
    if (symbol instanceof Accessor accessor) {
      return original(accessor.owner(), home, shifts) instanceof Member owner
          ? OverrideChains.counterpart(accessor, owner)
          : null;
    }
    if (symbol.origins().isEmpty() || symbol.is(Trait.SYNTHESIZED)) {
      return null;
    }
    return home.locate(symbol.origins().getFirst())
        .map(place ->
            Semantics.of(snapshot)
                .declaredAt(
                    place.file(), shifts.apply(place.file()).backward(place.span().start())))
        .orElse(null);
  }
}
