package dev.ambit.explain.rules;

import dev.ambit.checks.RequiredMembers;
import dev.ambit.checks.RequiredMembers.RequiredOutOfReach;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;

/** Whoever can create a type must be able to set its required members. */
public final class RequiredMemberRule extends Rule<RequiredOutOfReach> {
  public RequiredMemberRule() {
    super(
        RequiredOutOfReach.class,
        RequiredOutOfReach.CODE,
        "required-members",
        new RequiredMembers());
  }

  @Override
  Line message(RequiredOutOfReach finding) {
    return Line.of(
        "{} is `required`, but {} {}: some code that can create {} could not set it",
        finding.member(),
        finding.narrow() instanceof Accessor ? "its setter" : "it",
        Phrases.is(finding.narrow()),
        Names.a(finding.member().container().selfType()));
  }

  @Override
  void explain(RequiredOutOfReach finding, Page page, Neighbours neighbours) {
    TypeSymbol type = finding.member().container();
    Symbol narrow = finding.narrow();
    page.lead(
        Line.of(
            "✗ {} is `required`, but {} {}.",
            Names.brief(finding.member()),
            narrow instanceof Accessor ? "its setter" : "it",
            Phrases.is(narrow)),
        " {} could create {}, but could not set it.",
        Leaks.witness(neighbours, type, narrow).capitalized(),
        Names.a(type.selfType()));
    page.paragraph(
        "Every {} must give a required member a value.",
        Line.code("new " + Names.simple(type) + " { … }"));
  }

  @Override
  List<Line> byHand(RequiredOutOfReach finding) {
    return List.of(Line.of("remove `required`, and set it in a constructor"));
  }
}
