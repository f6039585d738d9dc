package dev.ambit.explain.rules;

import dev.ambit.checks.Code;
import dev.ambit.checks.Uses;
import dev.ambit.checks.Uses.Unreachable;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.reasons.UseMessages;
import dev.ambit.explain.reasons.Workarounds;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.members.Bridge;
import dev.ambit.fixes.members.Factory;
import dev.ambit.fixes.uses.Casts;
import dev.ambit.fixes.uses.Retype;
import dev.ambit.fixes.uses.UseGenerated;
import java.util.List;

/** A use that the access rule refuses. */
public final class UnreachableRule extends Rule<Unreachable> {
  public UnreachableRule() {
    super(Unreachable.class, Unreachable.Codes.values(), "out-of-reach", new Uses());
  }

  @Override
  public String pageOf(Code code) {
    return switch ((Unreachable.Codes) code) {
      case CS0122 -> super.pageOf(code);
      case CS0271, CS0272 -> "accessors";
      case CS1540 -> "protected-receiver";
    };
  }

  @Override
  Line message(Unreachable finding) {
    return UseMessages.refusal(finding.use().verdict(), finding.use());
  }

  @Override
  void explain(Unreachable finding, Page page, Neighbours neighbours) {
    Refusal.explain(finding.use(), page, neighbours);
  }

  @Override
  List<Line> byHand(Unreachable finding) {
    return Workarounds.of(finding.use());
  }

  @Override
  void propose(Unreachable finding, Proposals proposals) {
    UseGenerated.propose(finding.use(), proposals);
    Retype.propose(proposals);
    Bridge.propose(proposals);
    Casts.toImplemented(finding.use(), proposals);
    Casts.down(proposals);
    Factory.propose(finding.use(), proposals);
  }
}
