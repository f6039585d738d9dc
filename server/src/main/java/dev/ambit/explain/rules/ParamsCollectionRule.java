package dev.ambit.explain.rules;

import dev.ambit.checks.ParamsCollections;
import dev.ambit.checks.ParamsCollections.BuilderLessAccessible;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import java.util.List;

/** Whoever can call a member must be able to build its {@code params} collection. */
public final class ParamsCollectionRule extends Rule<BuilderLessAccessible> {
  public ParamsCollectionRule() {
    super(
        BuilderLessAccessible.class,
        BuilderLessAccessible.CODE,
        "params-collections",
        new ParamsCollections());
  }

  @Override
  Line message(BuilderLessAccessible finding) {
    Line start =
        Line.of("some who can call {} could not build its `params` collection: ", finding.owner());
    return finding.narrow().equals(finding.builder())
        ? start.then("{}", Leads.standing(finding.builder()))
        : start.then(
            "that takes {}, and {}",
            Names.subject(finding.builder()),
            Leads.standing(finding.narrow()));
  }

  @Override
  void explain(BuilderLessAccessible finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    page.paragraph(
        "The compiler builds the collection in the caller's code. So what builds it must be as accessible as {}, which is {}.",
        Names.brief(finding.owner()),
        finding.owner().accessibility());
  }

  @Override
  List<Line> byHand(BuilderLessAccessible finding) {
    return List.of(Line.of("remove `params`, or take an array or a `ReadOnlySpan<T>`"));
  }
}
