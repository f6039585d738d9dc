package dev.ambit.explain.rules;

import dev.ambit.access.Domains;
import dev.ambit.checks.Signatures;
import dev.ambit.checks.Signatures.LessAccessible;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.Narrow;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;

/** A signature shows a type to code that cannot name it. */
public final class LessAccessibleRule extends Rule<LessAccessible> {
  public LessAccessibleRule() {
    super(
        LessAccessible.class,
        LessAccessible.Codes.values(),
        "inconsistent-accessibility",
        new Signatures());
  }

  @Override
  Line message(LessAccessible finding) {
    Line start =
        Line.of(
            "{} is {} and {} {}",
            Names.subject(finding.owner()),
            finding.owner().accessibility(),
            Phrases.verb(finding.slot()),
            finding.written());
    boolean itself =
        finding.written() instanceof NamedType named
            && named.definition().equals(finding.culprit());
    Line line =
        itself
            ? start.then(", which {}", Phrases.is(finding.culprit()))
            : start.then(", but {}", Phrases.standing(finding.culprit()));
    TypeSymbol home = finding.culprit().container();
    if (home != null && finding.culprit().accessibility().covers(finding.owner().accessibility())) {
      line = line.then(" in {}", home);
    }
    return line.then(
        ": some code could see the {} but not {}",
        Names.kind(finding.owner()),
        Names.brief(finding.culprit()));
  }

  @Override
  void explain(LessAccessible finding, Page page, Neighbours neighbours) {
    Symbol owner = finding.owner();
    TypeSymbol culprit = finding.culprit();
    page.lead(
        Line.of(
            "✗ {} exposes {}, which {}",
            Names.briefSubject(owner).capitalized(),
            Names.brief(culprit),
            Phrases.isInFull(culprit)),
        "{}. {} could see the {} {}, but could not name that type.",
        Refusal.where(culprit),
        Leaks.witness(neighbours, owner, culprit).capitalized(),
        Domains.effective(owner),
        Names.kind(owner));
    if (!(finding.written() instanceof NamedType named && named.definition().equals(culprit))) {
      page.paragraph(
          "It {} {}, and every part of that counts.",
          Phrases.verb(finding.slot()),
          finding.written());
    }
    if (owner.accessibility() == Accessibility.PROTECTED_INTERNAL) {
      page.paragraph(
          "`protected internal` means `protected` {} `internal`, so it is wider than either. For both at once, write `private protected`.",
          Line.strong("or"));
    }
  }

  @Override
  void propose(LessAccessible finding, Proposals proposals) {
    Narrow.propose(finding, proposals);
  }
}
