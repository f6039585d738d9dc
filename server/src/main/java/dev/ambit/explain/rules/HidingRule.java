package dev.ambit.explain.rules;

import dev.ambit.checks.Hiding;
import dev.ambit.checks.Hiding.Hides;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.HidingKeywords;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import java.util.ArrayList;
import java.util.List;

/** A member hides an inherited one, and does not say so. */
public final class HidingRule extends Rule<Hides> {
  public HidingRule() {
    super(Hides.class, Hides.Codes.values(), "hiding", new Hiding());
  }

  @Override
  Line message(Hides finding) {
    return Line.of(
        canOverride(finding)
            ? "{} hides the inherited {} instead of overriding it: write `override` to replace it, or `new` to keep the two apart"
            : "{} hides the inherited {}: write `new` if that is meant, or rename it",
        finding.symbol(),
        finding.hidden());
  }

  @Override
  void explain(Hides finding, Page page, Neighbours neighbours) {
    Symbol own = finding.symbol();
    Symbol hidden = finding.hidden();
    boolean canOverride = canOverride(finding);
    page.headline(
        canOverride ? "⚠ {} hides {} instead of overriding it" : "⚠ {} hides {}", own, hidden);
    page.bullet(
        "The inherited {} is {}{}, so {} can reach it, and now has two of that name.",
        Names.kind(hidden),
        hidden.accessibility(),
        Refusal.where(hidden),
        Phrases.owner(own));
    page.bullet(
        "Through {}, code gets the new one. Through {}, it still gets the old one, even on the same object.",
        Names.a(Phrases.owner(own).selfType()),
        Names.a(Phrases.owner(hidden).selfType()));
    List<Line> ways = new ArrayList<>();
    if (canOverride) {
      ways.add(Line.of("write `override`, so that all code gets the new one"));
    }
    ways.add(Line.of("write `new`, to say that you mean to have two"));
    ways.add(Line.of("rename it"));
    page.waysOut(ways);
  }

  @Override
  void propose(Hides finding, Proposals proposals) {
    HidingKeywords.propose(finding, proposals);
  }

  private static boolean canOverride(Hides hides) {
    return hides.code() == Hides.Codes.CS0114
        && !hides.hidden().is(Trait.SEALED)
        && !hides.symbol().is(Trait.STATIC);
  }
}
