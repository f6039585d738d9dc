package dev.ambit.explain.rules;

import dev.ambit.checks.Implementations;
import dev.ambit.checks.Implementations.ImplementationNotPublic;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.members.ImplementExplicitly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;

/** What implements an interface's member must be public. */
public final class ImplementationRule extends Rule<ImplementationNotPublic> {
  public ImplementationRule() {
    super(
        ImplementationNotPublic.class,
        ImplementationNotPublic.Codes.values(),
        "interface-implementations",
        new Implementations());
  }

  @Override
  Line message(ImplementationNotPublic finding) {
    return Line.of(
        "{}, but it must be `public` to implement {}",
        Phrases.standing(finding.candidate()),
        Line.of("{}", finding.promised()));
  }

  @Override
  void explain(ImplementationNotPublic finding, Page page, Neighbours neighbours) {
    Symbol candidate = finding.candidate();
    TypeSymbol contract = Phrases.owner(finding.promised());
    page.lead(
        Line.of(
            "✗ {} must be `public` to implement {}.",
            Names.briefSubject(candidate).capitalized(),
            contract),
        " It {}{}.",
        Phrases.isInFull(candidate),
        Refusal.where(candidate));
    page.paragraph(
        "Anyone who holds {} as {} can use this member, so it cannot be kept from them. That holds even for an `internal` interface.",
        Names.a(finding.type().selfType()),
        Names.a(contract.selfType()));
  }

  @Override
  void propose(ImplementationNotPublic finding, Proposals proposals) {
    ImplementExplicitly.propose(proposals);
  }
}
