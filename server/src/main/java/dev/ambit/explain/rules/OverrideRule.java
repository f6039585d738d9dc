package dev.ambit.explain.rules;

import dev.ambit.checks.OverrideAccess;
import dev.ambit.checks.OverrideAccess.OverrideMismatch;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.MatchOverride;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Symbol;

/** An override keeps the accessibility of what it overrides. */
public final class OverrideRule extends Rule<OverrideMismatch> {
  public OverrideRule() {
    super(OverrideMismatch.class, OverrideMismatch.CODE, "overrides", new OverrideAccess());
  }

  @Override
  Line message(OverrideMismatch finding) {
    Line start =
        Line.of(
            "{} must be {}, not {}",
            Names.subject(finding.symbol()),
            finding.required(),
            finding.symbol().accessibility());
    return finding.required() == finding.overridden().accessibility()
        ? start.then(
            ": an override keeps the accessibility of {}", Names.subject(finding.overridden()))
        : start.then(
            ": {} is `protected internal` in the assembly {}, and the `internal` half does not carry over to {}",
            Names.subject(finding.overridden()),
            finding.overridden().assembly(),
            finding.symbol().assembly());
  }

  @Override
  void explain(OverrideMismatch finding, Page page, Neighbours neighbours) {
    Symbol own = finding.symbol();
    Symbol base = finding.overridden();
    page.lead(
        Line.of(
            "✗ {} must be {}, not {}.",
            Names.briefSubject(own).capitalized(),
            finding.required(),
            own.accessibility()),
        " What it overrides in {} is {}{}.{}",
        Phrases.owner(base),
        base.accessibility(),
        Refusal.where(base),
        finding.required() == base.accessibility()
            ? Line.EMPTY
            : Line.of(
                " The `internal` half means the assembly {}, and you are in {}.",
                base.assembly(),
                own.assembly()));
    page.paragraph(
        "An override is the same member with another body, so it can be neither more nor less accessible.");
    if (finding.required() == Accessibility.PROTECTED_INTERNAL
        && !base.assembly().equals(own.assembly())) {
      page.paragraph(
          "{} is a friend of {}, so the `internal` half counts here too.",
          own.assembly(),
          base.assembly());
    }
  }

  @Override
  void propose(OverrideMismatch finding, Proposals proposals) {
    MatchOverride.propose(finding, proposals);
  }
}
