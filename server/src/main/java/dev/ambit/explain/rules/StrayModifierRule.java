package dev.ambit.explain.rules;

import dev.ambit.checks.StrayModifiers;
import dev.ambit.checks.StrayModifiers.StrayModifier;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.StrayKeywords;

/** An access modifier that is repeated, or on what has no accessibility. */
public final class StrayModifierRule extends Rule<StrayModifier> {
  public StrayModifierRule() {
    super(
        StrayModifier.class, StrayModifier.Codes.values(), "stray-modifiers", new StrayModifiers());
  }

  @Override
  Line message(StrayModifier finding) {
    Line keywords = Line.code(finding.text());
    return switch (finding.code()) {
      case CS1004 -> Line.of("{} is written twice", keywords);
      case CS1609 ->
          Line.of(
              "{} cannot be {}: `add` and `remove` both have the accessibility of their event",
              Line.code(finding.name()),
              keywords);
      case CS1671 ->
          Line.of(
              "the namespace {} cannot be {}: all code can see a namespace, and only the types in it have an accessibility",
              Line.code(finding.name()),
              keywords);
    };
  }

  @Override
  void explain(StrayModifier finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    if (finding.code() == StrayModifier.Codes.CS1609) {
      page.paragraph(
          "A property's accessors may differ, but whoever can subscribe to an event must be able to unsubscribe.");
    }
  }

  @Override
  void propose(StrayModifier finding, Proposals proposals) {
    StrayKeywords.propose(finding, proposals);
  }
}
