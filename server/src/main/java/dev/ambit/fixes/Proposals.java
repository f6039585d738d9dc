package dev.ambit.fixes;

import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.verify.Verifier;
import java.util.ArrayList;
import java.util.List;

/** The unverified fixes for one problem. */
public final class Proposals {
  private final Problem problem;
  private final Verifier verifier;
  private final List<List<Fix>> choices = new ArrayList<>();

  Proposals(Problem problem, Verifier verifier) {
    this.problem = problem;
    this.verifier = verifier;
  }

  public Problem problem() {
    return problem;
  }

  /** A new, empty change of modifiers. */
  public ModifierEdits modifiers() {
    return new ModifierEdits(problem.snapshot());
  }

  public Verifier verifier() {
    return verifier;
  }

  public void add(Fix fix) {
    choices.add(List.of(fix));
  }

  /** Adds a change of modifiers, if it can be made. */
  public void add(
      Remedy remedy, ModifierEdits edits, Fix.Exposure exposure, Fix.Standing standing) {
    edits.build().ifPresent(made -> add(new Fix(remedy, made, exposure, standing)));
  }

  /** Of these, only the first that holds is offered. */
  public void addFirstOf(List<Fix> fixes) {
    choices.add(fixes);
  }

  List<List<Fix>> choices() {
    return choices;
  }
}
