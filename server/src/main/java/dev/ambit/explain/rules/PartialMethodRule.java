package dev.ambit.explain.rules;

import dev.ambit.checks.PartialMethods;
import dev.ambit.checks.PartialMethods.PartialMethodFault;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.PartialKeywords;
import dev.ambit.symbols.Member;
import java.util.List;
import java.util.Objects;

/** A partial method's access modifier says whether it must have a body. */
public final class PartialMethodRule extends Rule<PartialMethodFault> {
  public PartialMethodRule() {
    super(
        PartialMethodFault.class,
        PartialMethodFault.Codes.values(),
        "partial-methods",
        new PartialMethods());
  }

  @Override
  Line message(PartialMethodFault finding) {
    Member method = finding.method();
    Line start =
        Line.of("the partial method {} needs an access modifier, because it ", Names.brief(method));
    return switch (finding.code()) {
      case CS8795 ->
          Line.of(
              "the partial method {} needs a body, because it says {}",
              Names.brief(method),
              method.accessibility());
      case CS8796 -> start.then("returns a value");
      case CS8797 -> start.then("has an `out` parameter");
      case CS8798 ->
          start.then("is {}", Line.code(Objects.requireNonNull(finding.keyword()).keyword()));
    };
  }

  @Override
  void explain(PartialMethodFault finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    page.paragraph(
        "A partial method with no access modifier is optional: if no part gives it a body, the compiler drops every call. So it cannot return anything, or take part in inheritance. Any access modifier, even `private`, lifts those limits and makes the body a must.");
  }

  @Override
  List<Line> byHand(PartialMethodFault finding) {
    if (finding.code() == PartialMethodFault.Codes.CS8795) {
      return List.of(
          Line.of("declare it a second time, with a body"),
          Line.of("add the source generator that should write the body"));
    }
    return List.of();
  }

  @Override
  List<Line> failingAFix(PartialMethodFault finding) {
    return finding.code() == PartialMethodFault.Codes.CS8795
        ? List.of()
        : List.of(Line.of("give it an access modifier, and a second declaration with a body"));
  }

  @Override
  void propose(PartialMethodFault finding, Proposals proposals) {
    if (finding.code() == PartialMethodFault.Codes.CS8795) {
      PartialKeywords.makeOptional(finding.method(), proposals);
    } else {
      PartialKeywords.state(finding.method(), proposals);
    }
  }
}
