package dev.ambit.explain.rules;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.checks.Hiding;
import dev.ambit.checks.Hiding.NeedlessNew;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.HidingKeywords;
import dev.ambit.symbols.Symbol;

/** A member says {@code new}, and hides nothing. */
public final class NeedlessNewRule extends Rule<NeedlessNew> {
  public NeedlessNewRule() {
    super(NeedlessNew.class, NeedlessNew.CODE, "hiding", new Hiding());
  }

  @Override
  Line message(NeedlessNew finding) {
    Line start = Line.of("{} needs no `new`", finding.symbol());
    Symbol namesake = finding.namesake();
    if (namesake == null) {
      return start.then(
          ": {} inherits nothing named {}",
          Phrases.owner(finding.symbol()),
          Line.code(finding.symbol().name()));
    }
    return AccessRule.check(namesake, Site.in(Phrases.owner(finding.symbol())), null).isDenied()
        ? start.then(": {}, and what is out of reach is not hidden", Phrases.standing(namesake))
        : start.then(": {} has other parameters or type parameters, so it is not hidden", namesake);
  }

  @Override
  void explain(NeedlessNew finding, Page page, Neighbours neighbours) {
    page.paragraph("{}.", message(finding).underLead("⚠ "));
    page.paragraph("As a modifier, `new` says that a member hides an inherited one on purpose.");
  }

  @Override
  void propose(NeedlessNew finding, Proposals proposals) {
    HidingKeywords.propose(finding, proposals);
  }
}
