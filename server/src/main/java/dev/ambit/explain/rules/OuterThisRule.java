package dev.ambit.explain.rules;

import dev.ambit.checks.OuterThis;
import dev.ambit.checks.OuterThis.QualifiedThis;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;

/** C# has no {@code Outer.this}. */
public final class OuterThisRule extends Rule<QualifiedThis> {
  public OuterThisRule() {
    super(QualifiedThis.class, QualifiedThis.CODE, "nested-types", new OuterThis());
  }

  @Override
  Line message(QualifiedThis finding) {
    TypeSymbol outer = finding.outer();
    if (outer == null || outer.equals(finding.here())) {
      return Line.of(
          "`this` cannot follow a dot: it stands alone, and means this {}", finding.here());
    }
    return Line.of(
        "C# has no {}: a nested type is not tied to an outer object, so pass the {} to the constructor of {}",
        written(outer),
        outer,
        Names.brief(finding.here()));
  }

  @Override
  void explain(QualifiedThis finding, Page page, Neighbours neighbours) {
    TypeSymbol outer = finding.outer();
    if (outer == null || outer.equals(finding.here())) {
      page.paragraph("{}.", message(finding).underLead("✗ "));
      return;
    }
    page.lead(
        Line.of("✗ C# has no {}.", written(outer)),
        " Unlike an inner class in Java, {} is not tied to any {}.",
        Names.a(finding.here().selfType()),
        outer);
    page.paragraph(
        "Nesting lends rights, not an object. Once it has {}, {} may use its `private` members too.",
        Names.a(outer.selfType()),
        Names.brief(finding.here()));
  }

  @Override
  List<Line> byHand(QualifiedThis finding) {
    TypeSymbol outer = finding.outer();
    if (outer == null || outer.equals(finding.here())) {
      return List.of(Line.of("write just `this`"));
    }
    return List.of(
        Line.of(
            "give {} a constructor that takes {} and keeps it in a field, create it with {}, and write `owner` here",
            Names.brief(finding.here()),
            Line.code(Names.simple(outer) + " owner"),
            Line.code("new " + finding.here().name() + "(this)")));
  }

  private static Line written(TypeSymbol outer) {
    return Line.code(outer.name() + ".this");
  }
}
