package dev.ambit.explain.rules;

import dev.ambit.checks.Uses;
import dev.ambit.checks.Uses.ConstructorConstraint;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.reasons.WaysOut;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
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
    page.headline("✗ {} does not meet the `new()` constraint", Phrases.owner(constructor));
    page.bullet(
        "Its constructor {} {}{}.",
        constructor,
        Phrases.isInFull(constructor),
        Refusal.where(constructor));
    page.bullet(
        "`new()` lets the generic code write `new T()`. That code may be anywhere, so the constructor must be `public`, even if you could call it from here.");
    Line factory = Line.of("drop `new()`, and pass in a `Func<T>` that creates the object");
    page.waysOut(
        constructor.assembly().isWorkspace()
            ? List.of(WaysOut.change(constructor, Accessibility.PUBLIC), factory)
            : List.of(factory));
  }
}
