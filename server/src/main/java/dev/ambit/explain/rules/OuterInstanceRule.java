package dev.ambit.explain.rules;

import dev.ambit.binding.Use;
import dev.ambit.checks.Uses;
import dev.ambit.checks.Uses.OuterInstance;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.members.PassOwner;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;

/** A nested type has no outer object. */
public final class OuterInstanceRule extends Rule<OuterInstance> {
  public OuterInstanceRule() {
    super(OuterInstance.class, OuterInstance.CODE, "nested-types", new Uses());
  }

  @Override
  Line message(OuterInstance finding) {
    Use use = finding.use();
    Symbol symbol = use.symbol();
    return Line.of(
        "{} needs {} object, and the nested type {} has none: its `this` is not the outer one",
        symbol,
        Names.a(outerType(use).selfType()),
        Phrases.here(use.verdict().site()));
  }

  @Override
  void explain(OuterInstance finding, Page page, Neighbours neighbours) {
    Use use = finding.use();
    TypeSymbol outer = outerType(use);
    page.lead(
        Line.of(
            "✗ {} needs {} object, and there is none here.",
            Names.brief(use.symbol()),
            Names.a(outer.selfType())),
        " Each {} has its own, and here `this` is the {}, which is not tied to any of them.",
        outer,
        Phrases.here(use.verdict().site()));
    page.paragraph(
        "Unlike an inner class in Java, a nested type in C# has no outer `this`. Nesting lends rights, not an object.");
  }

  @Override
  void propose(OuterInstance finding, Proposals proposals) {
    PassOwner.propose(finding.use(), proposals);
  }

  /** The type around the site that has the member, as its own or by inheritance. */
  private static TypeSymbol outerType(Use use) {
    TypeSymbol owner = Phrases.owner(use.symbol());
    TypeSymbol here = use.verdict().site().type();
    for (TypeSymbol outer = here == null ? null : here.container();
        outer != null;
        outer = outer.container()) {
      if (Hierarchy.inherits(outer, owner) == Truth.YES) {
        return outer;
      }
    }
    return owner;
  }

  @Override
  List<Line> failingAFix(OuterInstance finding) {
    Use use = finding.use();
    return List.of(
        Line.of(
            "give {} the {} that it should work on, as a parameter or through its constructor",
            Phrases.here(use.verdict().site()),
            outerType(use)));
  }
}
