package dev.ambit.explain.rules;

import dev.ambit.checks.Uses;
import dev.ambit.checks.Uses.TypeThroughInstance;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.uses.NameThroughType;
import dev.ambit.symbols.Symbol;

/** A nested type belongs to no object. */
public final class TypeThroughInstanceRule extends Rule<TypeThroughInstance> {
  public TypeThroughInstanceRule() {
    super(TypeThroughInstance.class, TypeThroughInstance.CODE, "nested-types", new Uses());
  }

  @Override
  Line message(TypeThroughInstance finding) {
    Symbol symbol = finding.use().symbol();
    return Line.of(
        "{} is a type, so it belongs to {} and not to an object: write {}",
        Names.brief(symbol),
        Phrases.owner(symbol),
        symbol);
  }

  @Override
  void explain(TypeThroughInstance finding, Page page, Neighbours neighbours) {
    Symbol symbol = finding.use().symbol();
    page.lead(
        Line.of("✗ {} is a type, and cannot be named through an object.", Names.brief(symbol)),
        " A nested type belongs to {} itself, as a `static` member does.",
        Phrases.owner(symbol));
  }

  @Override
  void propose(TypeThroughInstance finding, Proposals proposals) {
    NameThroughType.propose(finding.use(), proposals);
  }
}
