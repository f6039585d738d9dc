package dev.ambit.fixes;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.verify.Verifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the unverified remedies for one problem. */
public final class Proposals {
  private final Problem problem;
  private final Verifier verifier;
  private final List<Alternatives> choices = new ArrayList<>();
  private final List<IdleGrant> idleGrants = new ArrayList<>();

  Proposals(Problem problem, Verifier verifier) {
    this.problem = problem;
    this.verifier = verifier;
  }

  public Problem problem() {
    return problem;
  }

  public Verifier verifier() {
    return verifier;
  }

  /** A new, empty change of modifiers. */
  public ModifierEdits modifiers() {
    return new ModifierEdits(problem.snapshot());
  }

  public void add(Rank rank, Remedy remedy, Edits edits) {
    addFirstOf(rank, List.of(new Proposal(remedy, edits)));
  }

  /** Adds a change of modifiers, if it can be made. */
  public void add(Rank rank, Remedy remedy, ModifierEdits edits) {
    edits.build().ifPresent(made -> add(rank, remedy, made));
  }

  /** Of these, only the first that holds is offered. */
  public void addFirstOf(Rank rank, List<Proposal> proposals) {
    if (!proposals.isEmpty()) {
      choices.add(new Alternatives(rank, () -> proposals, null));
    }
  }

  /** The same for proposals that take trials to find, which are spared where a better one holds. */
  public void addLater(Rank rank, Supplier<List<Proposal>> proposals) {
    addShared(rank, null, proposals);
  }

  /** The same for a remedy that many problems share, and that is made once for them all. */
  public void addShared(Rank rank, @Nullable Object shared, Supplier<List<Proposal>> proposals) {
    choices.add(new Alternatives(rank, Suppliers.memoize(proposals::get), shared));
  }

  public void note(IdleGrant grant) {
    idleGrants.add(grant);
  }

  List<IdleGrant> idleGrants() {
    return idleGrants;
  }

  /** The best first. */
  List<Alternatives> choices() {
    return ImmutableList.sortedCopyOf(Comparator.comparing(Alternatives::rank), choices);
  }

  /** Whether a remedy of that rank may be preferred. None may forestall a person's decision. */
  boolean mayPrefer(Rank rank) {
    boolean undecided =
        !idleGrants.isEmpty() && idleGrants.stream().allMatch(IdleGrant::takesDecision);
    return rank.isBefore(undecided ? Rank.TEST_GRANT : Rank.MANUAL);
  }
}
