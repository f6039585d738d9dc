package dev.ambit.fixes;

import dev.ambit.checks.Severity;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.hazards.Hazard;
import dev.ambit.fixes.verify.Trial;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The accessibilities that a user may choose for a declaration, even those that break something.
 */
public final class Levels {
  private Levels() {}

  /**
   * One choice.
   *
   * @param symbol for an override, the member that its chain starts from
   * @param overrides how many change with it
   */
  public record Level(Symbol symbol, Accessibility accessibility, int overrides, Edits edits) {
    public Cost tryOn(Verifier verifier) {
      Trial trial = verifier.attempt(edits);
      List<Diagnostic> errors =
          trial.outstanding(List.of()).stream()
              .filter(each -> each.severity() == Severity.ERROR)
              .toList();
      // A name that no longer binds is among the errors already.
      long moves = trial.moves().stream().filter(move -> !move.to().isEmpty()).count();
      return new Cost(
          errors, errors.isEmpty() ? moves : 0, trial.hazards(), !trial.api().isEmpty());
    }
  }

  /**
   * What a choice would bring about.
   *
   * @param moves how many names would come to mean something else, where nothing breaks
   */
  public record Cost(
      List<Diagnostic> errors, long moves, List<Hazard> hazards, boolean changesApi) {}

  /** Each that is legal and differs from the present one, from the narrowest to the widest. */
  public static List<Level> of(Symbol declared, Verifier verifier) {
    Snapshot snapshot = verifier.snapshot();
    Symbol root = OverrideChains.rootOf(declared);
    if (!root.isInWorkspace() || !takesModifier(root)) {
      return List.of();
    }
    Set<Accessibility> legal = ModifierEdits.legalFor(snapshot, root);
    int overrides = Semantics.of(snapshot).overridesOf(root).size();
    List<Level> levels = new ArrayList<>();
    for (Accessibility each : Accessibility.values()) {
      if (each != root.accessibility() && fits(root, each, legal)) {
        new ModifierEdits(snapshot)
            .setWithOverrides(root, each)
            .build()
            .filter(verifier::mayApply)
            .ifPresent(edits -> levels.add(new Level(root, each, overrides, edits)));
      }
    }
    return List.copyOf(levels);
  }

  private static boolean fits(Symbol symbol, Accessibility level, Set<Accessibility> legal) {
    if (!(symbol instanceof Accessor accessor)) {
      // A property must stay wider than an accessor that has a modifier of its own.
      return legal.contains(level)
          && OverrideChains.accessorsOf(symbol).stream()
              .allMatch(each ->
                  each.accessibility() == symbol.accessibility()
                      || level.covers(each.accessibility()));
    }
    Accessibility whole = accessor.owner().accessibility();
    boolean fellowIsPlain =
        OverrideChains.accessorsOf(accessor.owner()).stream()
            .anyMatch(other -> other != accessor && other.accessibility() == whole);
    return level == whole || (fellowIsPlain && whole.covers(level) && legal.contains(level));
  }

  private static boolean takesModifier(Symbol symbol) {
    Symbol whole = symbol instanceof Accessor accessor ? accessor.owner() : symbol;
    if (whole instanceof Member member) {
      return !member.is(Trait.EXPLICIT)
          && !member.is(Trait.SYNTHESIZED)
          && !member.name().equals(Member.FINALIZER)
          && !member.name().equals(Member.STATIC_CONSTRUCTOR)
          && member.container().kind() != TypeSymbol.Kind.ENUM;
    }
    return whole instanceof TypeSymbol type && type.localTo() == null;
  }
}
