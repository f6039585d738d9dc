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
    page.lead(
        Line.of(
            canOverride(finding)
                ? "⚠ {} hides the one in {} instead of overriding it."
                : "⚠ {} hides the one in {}.",
            Names.brief(own),
            Phrases.owner(hidden)),
        " That {} is {}{}, so {} now has two of that name.",
        Names.kind(hidden),
        hidden.accessibility(),
        Refusal.where(hidden),
        Phrases.owner(own));
    page.paragraph(
        "Through {}, code gets the new one. Through {}, it still gets the old one, even on the same object.{}",
        Names.a(Phrases.owner(own).selfType()),
        Names.a(Phrases.owner(hidden).selfType()),
        canOverride(finding)
            ? Line.of(" With `override`, all code gets the new one.")
            : Line.EMPTY);
  }

  @Override
  List<Line> byHand(Hides finding) {
    return List.of(Line.of("rename it"));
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
