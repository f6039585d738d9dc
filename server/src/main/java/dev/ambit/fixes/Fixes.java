package dev.ambit.fixes;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.ambit.fixes.grants.Befriend;
import dev.ambit.fixes.grants.FriendGrants;
import dev.ambit.fixes.keywords.AccessorKeywords;
import dev.ambit.fixes.keywords.FileLocalKeywords;
import dev.ambit.fixes.keywords.HidingKeywords;
import dev.ambit.fixes.keywords.Keywords;
import dev.ambit.fixes.keywords.MatchOverride;
import dev.ambit.fixes.keywords.Narrow;
import dev.ambit.fixes.members.Bridge;
import dev.ambit.fixes.members.Factory;
import dev.ambit.fixes.members.ImplementExplicitly;
import dev.ambit.fixes.members.PassOwner;
import dev.ambit.fixes.uses.Casts;
import dev.ambit.fixes.uses.ForceStaticConstructor;
import dev.ambit.fixes.uses.NameThroughType;
import dev.ambit.fixes.uses.Retype;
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
public final class Fixes {
  private static final ImmutableList<Family> FAMILIES =
      ImmutableList.of(
          new Retype(),
          new Bridge(),
          new Casts(),
          new NameThroughType(),
          new PassOwner(),
          new Factory(),
          new ImplementExplicitly(),
          new Narrow(),
          new MatchOverride(),
          new HidingKeywords(),
          new AccessorKeywords(),
          new Keywords(),
          new FileLocalKeywords(),
          new Widen(),
          new Befriend(),
          new FriendGrants(),
          new ForceStaticConstructor());

  private Fixes() {}

  /** The least exposure first. One is preferred, unless all are for a person to choose. */
  public static List<Fix> of(Snapshot snapshot, Diagnostic diagnostic, Checkpoint checkpoint) {
    List<Problem> problems = Problem.behind(snapshot, diagnostic);
    return problems.isEmpty() ? List.of() : verified(problems.get(0), checkpoint);
  }

  /**
   * The same for a call at an offset that has no diagnostic, because the compiler blames its
   * arguments when the overload that it means is out of reach.
   */
  public static List<Fix> ofMisblamedCall(
      Snapshot snapshot, Path file, int offset, Checkpoint checkpoint) {
    return MisblamedCalls.at(snapshot, file, offset)
        .map(problem -> verified(problem, checkpoint))
        .orElse(List.of());
  }

  private static List<Fix> verified(Problem problem, Checkpoint checkpoint) {
    Verifier verifier = new Verifier(problem.snapshot(), checkpoint);
    List<Fix> fixes = new ArrayList<>();
    for (Family family : FAMILIES) {
      Proposals proposals = new Proposals(verifier);
      family.propose(problem, proposals);
      for (List<Fix> choice : proposals.choices()) {
        choice.stream()
            .filter(fix -> verifier.accepts(fix.edits(), List.of(problem.diagnostic())))
            .findFirst()
            .filter(
                fix ->
                    fixes.stream()
                        .noneMatch(other -> other.edits().changes().equals(fix.edits().changes())))
            .ifPresent(fixes::add);
      }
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
  static List<Fix> candidates(Problem problem, Verifier verifier) {
    Proposals proposals = new Proposals(verifier);
    FAMILIES.forEach(family -> family.propose(problem, proposals));
    return byStanding(ImmutableList.copyOf(Iterables.concat(proposals.choices())));
  }

  private static List<Fix> byStanding(List<Fix> fixes) {
    return fixes.stream()
        .filter(fix -> fix.standing() != Fix.Standing.MANUAL)
        .sorted(Comparator.comparing(Fix::standing).thenComparing(Fix::exposure))
        .toList();
  }
}
