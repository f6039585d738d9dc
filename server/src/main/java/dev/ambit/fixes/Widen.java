package dev.ambit.fixes;

import com.google.common.collect.Lists;
import dev.ambit.checks.Code;
import dev.ambit.checks.Finding;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gives what is too narrow the narrowest accessibility that suffices. */
final class Widen implements Family {
  private static final int MAX_NAMED = 3;

  @Override
  public void propose(Problem problem, Proposals proposals) {
    if (Demands.of(problem.finding()).isEmpty()) {
      return;
    }
    Widening widening = new Widening(proposals.verifier(), List.of(problem));
    Fix.Standing standing = Fix.Standing.PREFERRED;
    if (problem.finding() instanceof Finding.OverrideMismatch mismatch) {
      widening.follow(mismatch.symbol());
      standing =
          MatchOverride.blamesBase(problem.snapshot(), mismatch)
              ? standing
              : Fix.Standing.ALTERNATIVE;
    }
    Plan.Solution solution = widening.solve().orElse(null);
    String caveat = "";
    Symbol root = OverrideChains.rootOf(Demands.of(problem.finding()).get(0).symbol());
    if (solution == null
        && isContradicted(problem, root)
        && !canMatch(problem, root, proposals.verifier())) {
      // Either way of making the chain agree moves some call, so none of them is validly bound.
      widening.settle(root);
      contradictedOverloads(problem.snapshot(), root).forEach(widening::settle);
      solution = widening.solve().orElse(null);
      caveat = " (some calls will choose another overload)";
    }
    if (solution != null && !solution.steps().isEmpty()) {
      Accessibility widest =
          Collections.max(Lists.transform(solution.steps(), Plan.Step::accessibility));
      proposals.add(
          new Fix(titleOf(solution) + caveat, solution.edits(), Fix.Exposure.of(widest), standing));
    }
  }

  /** Whether the problem is that a virtual member and its overrides disagree. */
  private static boolean isContradicted(Problem problem, Symbol root) {
    return problem.finding().code() == Code.CS0507
        || (problem.finding().code() == Code.CS0621
            && !OverrideChains.below(problem.snapshot(), root).isEmpty());
  }

  /**
   * Bringing only one of them into reach could hand it the calls of another, or make those
   * ambiguous.
   */
  private static List<Member> contradictedOverloads(Snapshot snapshot, Symbol root) {
    return root instanceof Member member
        ? member.container().members(member.name()).stream()
            .filter(
                other ->
                    other != root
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

  /** {@code 'Door.Lock()' and its 2 overrides protected}. */
  static String describe(Plan.Step step) {
    int count = step.overrides().size();
    String keywords = " " + step.accessibility().keywords();
    if (step.first() == step.symbol()) {
      String overrides = count == 1 ? " and its override" : " and its " + count + " overrides";
      return Titles.of(step.symbol()) + (count == 0 ? "" : overrides) + keywords;
    }
    return (count == 1 ? Titles.of(step.first()) : count + " overrides")
        + keywords
        + ", to match "
        + Titles.of(step.symbol());
  }

  private static String titleOf(Plan.Solution solution) {
    List<Plan.Step> steps = solution.steps();
    int named = steps.size() > MAX_NAMED ? MAX_NAMED - 1 : steps.size();
    List<String> parts = new ArrayList<>(Lists.transform(steps.subList(0, named), Widen::describe));
    if (named < steps.size()) {
      parts.add("widen " + Titles.count(steps.size() - named, "more declaration"));
    }
    List<Symbol> hiders = solution.hiders();
    if (!hiders.isEmpty()) {
      parts.add(
          "add 'new' to "
              + (hiders.size() == 1
                  ? Titles.of(hiders.get(0))
                  : hiders.size() + " members that hide it"));
    }
    String last = parts.remove(parts.size() - 1);
    return "Make " + (parts.isEmpty() ? "" : String.join(", ", parts) + ", and ") + last;
  }
}
