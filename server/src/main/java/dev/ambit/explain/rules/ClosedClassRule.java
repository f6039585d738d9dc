package dev.ambit.explain.rules;

import dev.ambit.checks.ClosedClasses;
import dev.ambit.checks.ClosedClasses.ClosedBase;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import java.util.List;

/** Only its own assembly can derive from a closed class. */
public final class ClosedClassRule extends Rule<ClosedBase> {
  public ClosedClassRule() {
    super(ClosedBase.class, ClosedBase.CODE, "closed-classes", new ClosedClasses());
  }

  @Override
  Line message(ClosedBase finding) {
    return Line.of(
        "{} cannot derive from {}: that is `closed`, so only classes in the assembly {} can",
        finding.type(),
        finding.base(),
        finding.base().assembly());
  }

  @Override
  void explain(ClosedBase finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    page.paragraph(
        "`closed` promises that all the direct subclasses are known, so that a `switch` over them needs no default. Not even a friend assembly may add one.");
  }

  @Override
  List<Line> byHand(ClosedBase finding) {
    Line sibling = Line.of("derive from one of its subclasses");
    return finding.base().isInWorkspace()
        ? List.of(
            Line.of("move {} to {}", Names.brief(finding.type()), finding.base().assembly()),
            sibling,
            Line.of("write `abstract` in place of `closed`, and add a default to each `switch`"))
        : List.of(sibling);
  }
}
