package dev.ambit.explain.rules;

import dev.ambit.checks.Unions;
import dev.ambit.checks.Unions.UnionFault;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.Keywords;
import dev.ambit.symbols.Accessibility;
import java.util.List;

/** What is public in a union says what it can hold. */
public final class UnionRule extends Rule<UnionFault> {
  public UnionRule() {
    super(UnionFault.class, UnionFault.Codes.values(), "unions", new Unions());
  }

  @Override
  Line message(UnionFault finding) {
    return switch (finding.code()) {
      case CS9374 ->
          Line.of(
              "{} cannot be `public`: that would make its parameter one more case of the union {}",
              Names.subject(finding.member()),
              finding.union());
      case CS9385 ->
          Line.of(
              "the union {} has no cases: each needs a `public` constructor with one parameter, and {}",
              finding.union(),
              Leads.standing(finding.member()));
      case CS9386 ->
          Line.of(
              "the union {} needs a `public` getter of `Value`: {}",
              finding.union(),
              Leads.standing(finding.member()));
    };
  }

  @Override
  void explain(UnionFault finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    page.paragraph(
        switch (finding.code()) {
          case CS9374 ->
              "A union's cases are the parameter types of its `public` constructors with one parameter. In a `union` declaration, the list after the name gives them all.";
          case CS9385 ->
              "A union's cases are the same for all code, so a constructor that only some can reach does not count.";
          case CS9386 -> "Every pattern on a union reads its `Value`, wherever the pattern is.";
        });
  }

  @Override
  List<Line> byHand(UnionFault finding) {
    return finding.code() == UnionFault.Codes.CS9374
        ? List.of(Line.of("make it a `public static` method that returns the union"))
        : List.of();
  }

  @Override
  void propose(UnionFault finding, Proposals proposals) {
    if (finding.code() == UnionFault.Codes.CS9374) {
      Keywords.require(finding.member(), Accessibility.INTERNAL, proposals);
    }
  }
}
