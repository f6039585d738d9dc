package dev.ambit.fixes.keywords;

import com.google.common.collect.Lists;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Domains;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Unit;
import dev.ambit.checks.Signatures.LessAccessible;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.edit.Words;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.Usages;
import dev.ambit.semantics.conventions.Conventions;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Narrows a declaration just enough that all who see it can see the types in it. */
public final class Narrow {
  /** The widest first. */
  private static final List<Accessibility> FOR_ALL = Lists.reverse(List.of(Accessibility.values()));

  /** What was meant for subclasses stays theirs, if that serves. */
  private static final List<Accessibility> FOR_HEIRS =
      List.of(
          Accessibility.PROTECTED,
          Accessibility.PRIVATE_PROTECTED,
          Accessibility.INTERNAL,
          Accessibility.PRIVATE);

  private Narrow() {}

  public static void propose(LessAccessible leak, Proposals proposals) {

    // A primary constructor has no modifier but its type's.
    Symbol owner =
        leak.owner().is(Trait.SYNTHESIZED)
            ? leak.owner().container()
            : OverrideChains.rootOf(leak.owner());
    if (owner == null || isPromised(owner)) {
      return;
    }
    // What somebody wrote outweighs a default.
    Rank rank = ModifierEdits.isWritten(leak.culprit()) ? Rank.NARROW : Rank.OTHER_KEYWORD;
    proposals.addLater(rank, () -> fitting(owner, leak.culprit(), proposals));
  }

  private static List<Proposal> fitting(Symbol owner, TypeSymbol culprit, Proposals proposals) {
    Snapshot snapshot = proposals.problem().snapshot();
    if (Conventions.pinOf(owner) != null
        || Conventions.hasActiveAttribute(owner)
        || isInMarkup(owner, snapshot)
        || Payloads.carry(owner, proposals.verifier())) {
      return List.of();
    }
    Semantics semantics = Semantics.of(snapshot);
    List<Symbol> overrides = semantics.overridesOf(owner);
    Usages usages =
        proposals
            .verifier()
            .once(
                List.of(Usages.class, owner),
                () ->
                    semantics.usesOf(
                        Lists.asList(owner, overrides.toArray(Symbol[]::new)),
                        proposals.verifier().checkpoint()));
    Set<Accessibility> legal = ModifierEdits.legalFor(snapshot, owner);
    List<Proposal> fitting = new ArrayList<>();
    for (Accessibility each : owner.accessibility().involvesProtected() ? FOR_HEIRS : FOR_ALL) {
      if ((owner.accessibility().covers(each) || owner.accessibility() == Accessibility.PROTECTED)
          && each != owner.accessibility()
          && legal.contains(each)
          && Domains.admitsAllIf(culprit, owner, each) == Truth.YES
          && admits(each, owner, usages)) {
        Remedy remedy = new Remedy.Restate(new Remedy.Step(owner, each, overrides));
        proposals
            .modifiers()
            .setWithOverrides(owner, each)
            .build()
            .ifPresent(edits -> fitting.add(new Proposal(remedy, edits)));
      }
    }
    return List.copyOf(fitting);
  }

  /** A use that cannot be bound may be one too, so its whole file must be let in. */
  private static boolean admits(Accessibility accessibility, Symbol symbol, Usages usages) {
    for (Usages.Usage usage : usages.all()) {
      Verdict verdict = usage.use().verdict();
      if (isExposedBy(usage, accessibility)
          || AccessRule.supposing(
                      accessibility, usage.use().symbol(), verdict.site(), verdict.receiver())
                  .holds()
              != Truth.YES) {
        return false;
      }
    }
    Assembly home = symbol.assembly();
    return usages.unsure().stream()
        .map(FileView::assembly)
        .filter(user ->
            user.name().equals(home.name())
                || user.references().stream()
                    .anyMatch(each -> each.assembly().name().equals(home.name())))
        .allMatch(user ->
            accessibility.covers(Accessibility.INTERNAL)
                && (user.name().equals(home.name()) || home.befriends(user) == Truth.YES));
  }

  /** Whether a signature shows the type to more code than would be left to reach it. */
  private static boolean isExposedBy(Usages.Usage usage, Accessibility accessibility) {
    return usage.use().symbol() instanceof TypeSymbol type
        && usage.unit() instanceof Unit.MemberHeader header
        && header.declaration().attributes().isEmpty()
        && !header.member().is(Trait.EXPLICIT)
        && !header.member().container().isWithin(type)
        && Domains.admitsAll(accessibility, type, header.member()) == Truth.NO;
  }

  /** A binding finds only what is public, and at run time. */
  private static boolean isInMarkup(Symbol symbol, Snapshot snapshot) {
    return snapshot.solution().projects().stream()
        .flatMap(project -> project.markup().stream())
        .distinct()
        .flatMap(file -> snapshot.text(file).stream())
        .anyMatch(text -> Words.occursIn(text.content(), symbol.name()));
  }

  /** Narrowing an interface's member changes what implements it. */
  private static boolean isPromised(Symbol symbol) {
    return symbol instanceof Member member
        && member.container().kind() == TypeSymbol.Kind.INTERFACE;
  }
}
