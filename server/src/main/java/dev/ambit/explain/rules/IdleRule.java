package dev.ambit.explain.rules;

import dev.ambit.checks.Code;
import dev.ambit.checks.Idle;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.symbols.TypeSymbol;

/** Nothing uses a declaration, or only tests do. The audit finds these, and no check. */
public final class IdleRule extends Rule<Idle> {
  public IdleRule() {
    super(Idle.class, new Code[] {Idle.UNUSED, Idle.TEST_ONLY}, "unused");
  }

  @Override
  Line message(Idle finding) {
    Line subject = Names.subject(finding.symbol());
    if (finding.usesByTests() > 0) {
      return Line.of("{} is used only by tests", subject);
    }
    return Line.of(
        finding.symbol() instanceof TypeSymbol
            ? "{} is not used outside itself"
            : "{} is never used",
        subject);
  }

  @Override
  void explain(Idle finding, Page page, Neighbours neighbours) {
    page.lead(
        Line.of("{}.", message(finding).capitalized()),
        " Ambit deletes nothing: whether it should go is yours to decide.");
  }
}
