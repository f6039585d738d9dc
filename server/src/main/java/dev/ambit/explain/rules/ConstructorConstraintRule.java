package dev.ambit.explain.rules;

import dev.ambit.checks.Uses;
import dev.ambit.checks.Uses.ConstructorConstraint;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Symbol;
import java.util.List;

/** The {@code new()} constraint needs a public constructor. */
public final class ConstructorConstraintRule extends Rule<ConstructorConstraint> {
  public ConstructorConstraintRule() {
    super(ConstructorConstraint.class, ConstructorConstraint.CODE, "new-constraint", new Uses());
  }

  @Override
  Line message(ConstructorConstraint finding) {
    Symbol symbol = finding.use().symbol();
    return Line.of(
        "the `new()` constraint needs a `public` constructor, but {} {}",
        symbol,
        Phrases.is(symbol));
  }

  @Override
  void explain(ConstructorConstraint finding, Page page, Neighbours neighbours) {
    Symbol constructor = finding.use().symbol();
    page.lead(
        Line.of("✗ {} does not meet the `new()` constraint.", Phrases.owner(constructor)),
        " That needs a `public` constructor, and {} {}{}.",
        Names.brief(constructor),
        Phrases.isInFull(constructor),
        Refusal.where(constructor));
    page.paragraph(
        "`new()` lets generic code write `new T()`. That code may be anywhere, so it is not enough that you could call the constructor from here.");
  }

  @Override
  List<Line> byHand(ConstructorConstraint finding) {
    return List.of(
        Line.of(
            "if the generic code is yours, drop `new()` and pass it a `Func<T>` that creates the object"));
  }
}
