package dev.ambit.explain.rules;

import dev.ambit.access.AccessRule;
import dev.ambit.checks.Activations;
import dev.ambit.checks.Activations.HiddenConstructor;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.uses.AskForNonPublic;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Truth;
import java.util.ArrayList;
import java.util.List;

/** {@code Activator.CreateInstance} will not find a constructor that is not public. */
public final class ActivatorRule extends Rule<HiddenConstructor> {
  public ActivatorRule() {
    super(HiddenConstructor.class, HiddenConstructor.CODE, "activator", new Activations());
  }

  @Override
  Line message(HiddenConstructor finding) {
    return Line.of(
        "this throws `MissingMethodException`: `Activator.CreateInstance` looks only at `public` constructors, and {} {}",
        finding.constructor(),
        Phrases.is(finding.constructor()));
  }

  @Override
  void explain(HiddenConstructor finding, Page page, Neighbours neighbours) {
    Member constructor = finding.constructor();
    page.lead(
        Line.of("⚠ This compiles, but throws `MissingMethodException`."),
        " It looks only at `public` constructors, and {} {}{}.",
        Names.brief(constructor),
        Phrases.isInFull(constructor),
        Refusal.where(constructor));
    page.paragraph(
        "Reflection does not ask where the calling code is, so this fails even inside {}.",
        constructor.container());
  }

  @Override
  List<Line> byHand(HiddenConstructor finding) {
    Member constructor = finding.constructor();
    String type = Names.of(constructor.container());
    List<Line> ways = new ArrayList<>();
    if (AccessRule.check(
                constructor, finding.use().verdict().site(), constructor.container().selfType())
            .reachable()
        == Truth.YES) {
      ways.add(
          Line.of(
              "write {}, which the compiler checks",
              Line.code("new " + type + (finding.hasArguments() ? "(…)" : "()"))));
    }
    if (constructor.isInWorkspace()) {
      ways.add(
          Line.of(
              "make the constructor `public`, if anyone may create {}",
              Names.a(constructor.container().selfType())));
    }
    return ways;
  }

  @Override
  List<Line> failingAFix(HiddenConstructor finding) {
    return List.of(
        finding.hasArguments()
            ? Line.of(
                "use the overload that takes `BindingFlags.Instance | BindingFlags.NonPublic`")
            : Line.of(
                "ask for it with {}",
                Line.code(
                    "Activator.CreateInstance(typeof("
                        + Names.of(finding.constructor().container())
                        + "), nonPublic: true)")));
  }

  @Override
  void propose(HiddenConstructor finding, Proposals proposals) {
    AskForNonPublic.propose(finding, proposals);
  }
}
