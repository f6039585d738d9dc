package dev.ambit.explain.rules;

import dev.ambit.checks.LocalFunctions;
import dev.ambit.checks.LocalFunctions.LocalFunctionModifier;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.Keywords;
import java.util.List;

/** A local function has no accessibility. */
public final class LocalFunctionRule extends Rule<LocalFunctionModifier> {
  public LocalFunctionRule() {
    super(
        LocalFunctionModifier.class,
        LocalFunctionModifier.CODE,
        "misplaced-modifiers",
        new LocalFunctions());
  }

  @Override
  Line message(LocalFunctionModifier finding) {
    return Line.of(
        "{} is a local function, so it cannot be {}: only the block around it can call it",
        Line.code(finding.function().text()),
        Line.code(finding.at().modifier().keyword()));
  }

  @Override
  void explain(LocalFunctionModifier finding, Page page, Neighbours neighbours) {
    page.paragraph("{}.", message(finding).underLead("✗ "));
  }

  @Override
  List<Line> byHand(LocalFunctionModifier finding) {
    return List.of(Line.of("move it out of the method, to make it a member of the type"));
  }

  @Override
  void propose(LocalFunctionModifier finding, Proposals proposals) {
    Keywords.propose(finding, proposals);
  }
}
