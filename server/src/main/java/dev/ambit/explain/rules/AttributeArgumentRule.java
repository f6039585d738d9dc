package dev.ambit.explain.rules;

import dev.ambit.checks.Complaints;
import dev.ambit.checks.Complaints.AttributeArgument;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Symbol;
import java.util.List;

/** An attribute's named argument must be public. */
public final class AttributeArgumentRule extends Rule<AttributeArgument> {
  public AttributeArgumentRule() {
    super(AttributeArgument.class, AttributeArgument.CODE, "attribute-arguments", new Complaints());
  }

  @Override
  Line message(AttributeArgument finding) {
    Symbol narrow = finding.use().verdict().symbol();
    return Line.of(
        "a named argument of an attribute must be `public`, but {}", Leads.standing(narrow));
  }

  @Override
  void explain(AttributeArgument finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    page.paragraph(
        "The runtime sets a named argument by reflection, whenever any code reads the attribute. So being in reach here is not enough: a field must be `public`, and so must both accessors of a property.");
  }

  @Override
  List<Line> byHand(AttributeArgument finding) {
    return Phrases.owner(finding.use().symbol()).isInWorkspace()
        ? List.of(Line.of("pass the value to the attribute's constructor instead"))
        : List.of(Line.of("leave this argument out"));
  }
}
