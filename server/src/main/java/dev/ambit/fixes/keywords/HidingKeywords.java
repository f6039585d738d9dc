package dev.ambit.fixes.keywords;

import dev.ambit.binding.Overrides;
import dev.ambit.checks.Hiding.Hides;
import dev.ambit.checks.Hiding.NeedlessNew;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds {@code new} or {@code override}, and removes a {@code new} that hides nothing. */
public final class HidingKeywords {
  private HidingKeywords() {}

  public static void propose(NeedlessNew needless, Proposals proposals) {
    Problem problem = proposals.problem();
    ModifierEdits edits = new ModifierEdits(problem.snapshot());
    needless.symbol().origins().forEach(origin -> edits.remove(origin, Modifier.NEW));
    proposals.add(Rank.KEYWORD, new Remedy.RemoveKeywords("new", needless.symbol()), edits);
  }

  public static void propose(Hides hides, Proposals proposals) {
    Problem problem = proposals.problem();
    Symbol symbol = hides.symbol();
    Symbol hidden = hides.hidden();
    // `new` keeps what the code does today, but an abstract member of a class must be overridden.
    boolean mustOverride = hides.code() == Hides.Codes.CS0114 && hidden.is(Trait.ABSTRACT);
    if (!mustOverride) {
      ModifierEdits edits = new ModifierEdits(problem.snapshot());
      symbol.origins().forEach(origin -> edits.add(origin, Modifier.NEW));
      proposals.add(Rank.OTHER_KEYWORD, new Remedy.Hide(symbol, hidden), edits);
    }
    if (hides.code() == Hides.Codes.CS0114
        && symbol instanceof Member member
        && hidden instanceof Member base
        && canOverride(member, base)) {
      Accessibility required = OverrideChains.inOverride(base.accessibility(), base, member);

      ModifierEdits edits =
          new ModifierEdits(problem.snapshot()).setWithOverrides(member, required);
      member
          .origins()
          .forEach(origin -> edits.remove(origin, Modifier.VIRTUAL).add(origin, Modifier.OVERRIDE));
      proposals.add(
          mustOverride ? Rank.OTHER_KEYWORD : Rank.MANUAL,
          new Remedy.AddOverride(member, required),
          edits);
    }
  }

  private static boolean canOverride(Member member, Member base) {
    List<NamedType> owners =
        Hierarchy.constructions(member.container().selfType(), base.container());
    return !member.is(Trait.STATIC)
        && !base.is(Trait.SEALED)
        && owners.size() == 1
        && Types.sameAsWritten(
                member.signature().type(),
                Overrides.inTermsOf(member, base, owners.getFirst(), base.signature().type()))
            == Truth.YES
        && member.typeParameters().stream().noneMatch(HidingKeywords::isConstrained)
        && fits(member.getter(), Overrides.getter(base), base)
        && fits(member.setter(), Overrides.setter(base), base);
  }

  /** An override inherits its constraints, and may not repeat them. */
  private static boolean isConstrained(TypeParameter parameter) {
    return !parameter.constraints().isEmpty()
        || Stream.of(TypeParameter.Bound.values()).anyMatch(parameter::has);
  }

  private static boolean fits(@Nullable Accessor own, @Nullable Accessor inherited, Member base) {
    if (own == null) {
      return inherited == null || !base.is(Trait.ABSTRACT);
    }
    return inherited != null
        && inherited.kind() == own.kind()
        && inherited.accessibility() != Accessibility.PRIVATE;
  }
}
