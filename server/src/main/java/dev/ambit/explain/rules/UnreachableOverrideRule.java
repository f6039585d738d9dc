package dev.ambit.explain.rules;

import dev.ambit.checks.UnreachableOverrides;
import dev.ambit.checks.UnreachableOverrides.OverrideOutOfReach;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;

/** Only what is in reach can be overridden. */
public final class UnreachableOverrideRule extends Rule<OverrideOutOfReach> {
  public UnreachableOverrideRule() {
    super(
        OverrideOutOfReach.class,
        OverrideOutOfReach.Codes.values(),
        "overriding-out-of-reach",
        new UnreachableOverrides());
  }

  @Override
  Line message(OverrideOutOfReach finding) {
    Line reason = Leads.keptFromHeir(finding.verdict());
    return finding.code() == OverrideOutOfReach.Codes.CS0115
        ? Line.of(
            "{} has nothing in reach to override: {}", Names.subject(finding.symbol()), reason)
        : Line.of(
            "{} must override an `abstract` member that is out of reach: {}",
            finding.symbol(),
            reason);
  }

  @Override
  void explain(OverrideOutOfReach finding, Page page, Neighbours neighbours) {
    Symbol base = finding.verdict().symbol();
    Leads.write(finding, message(finding), page);
    if (finding.code() == OverrideOutOfReach.Codes.CS0534) {
      page.paragraph(
          "A class that is not `abstract` must override every `abstract` member, and can override only what it can reach. Authors use this on purpose, to keep the classes that derive from {} in their own assembly.",
          Phrases.owner(base));
    } else if (finding.lacksOnlyReach()) {
      page.paragraph(
          "A class can override only what it can reach. The compiler skips the rest, so it says that there is no suitable method.");
    } else {
      page.paragraph(
          "Being in reach would not be enough, since {} is {}.",
          Names.brief(base),
          Line.of(base.is(Trait.SEALED) ? "`sealed`" : "not `virtual`"));
    }
  }

  @Override
  List<Line> byHand(OverrideOutOfReach finding) {
    Symbol base = finding.verdict().symbol();
    TypeSymbol owner = Phrases.owner(base);
    List<Line> ways = new ArrayList<>();
    if (!finding.lacksOnlyReach() && base.isInWorkspace() && !base.is(Trait.SEALED)) {
      ways.add(
          finding.code() == OverrideOutOfReach.Codes.CS0534
              ? Line.of("make {} `protected`, and override it here", Names.subject(base))
              : Line.of("make {} `protected virtual`, and this one `protected override`", base));
    }
    if (finding.code() == OverrideOutOfReach.Codes.CS0534) {
      ways.add(
          Line.of(
              "derive from a class of {} that completes {}, if there is one",
              base.assembly(),
              owner));
    } else if (finding.symbol() instanceof Accessor) {
      ways.add(Line.of("leave the {} out of the override", Names.kind(finding.symbol())));
    } else {
      ways.add(Line.of("remove `override`, if {} need never call this one", owner));
    }
    return ways;
  }
}
