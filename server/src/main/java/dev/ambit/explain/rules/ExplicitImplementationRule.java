package dev.ambit.explain.rules;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Receiver;
import dev.ambit.binding.Use;
import dev.ambit.checks.Uses;
import dev.ambit.checks.Uses.ExplicitImplementation;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.UseMessages;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.uses.Casts;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import java.util.List;

/** An explicit implementation is reached only through its interface. */
public final class ExplicitImplementationRule extends Rule<ExplicitImplementation> {
  public ExplicitImplementationRule() {
    super(ExplicitImplementation.class, ExplicitImplementation.CODE, "unseen-members", new Uses());
  }

  @Override
  Line message(ExplicitImplementation finding) {
    Use use = finding.use();
    Symbol symbol = use.symbol();
    Line line =
        Line.of(
            "{} implements {} explicitly, so it can only be used through {}",
            receiverType(use),
            symbol,
            UseMessages.interfaceOf(use));
    return AccessRule.check(Phrases.owner(symbol), use.verdict().site(), null).isDenied()
        ? line.then(", which is out of reach here")
        : line.then(": cast {} to it", Names.receiver(use));
  }

  @Override
  void explain(ExplicitImplementation finding, Page page, Neighbours neighbours) {
    Use use = finding.use();
    page.lead(
        Line.of(
            "✗ {} can only be used through {}.",
            Names.brief(use.symbol()),
            UseMessages.interfaceOf(use)),
        " {} implements it explicitly, so it is no member of that type itself.",
        receiverType(use));
    Verdict onContract = AccessRule.check(Phrases.owner(use.symbol()), use.verdict().site(), null);
    if (onContract.isDenied()) {
      page.paragraph("A cast would not help, since {}.", UseMessages.refusal(onContract, use));
    }
  }

  @Override
  List<Line> byHand(ExplicitImplementation finding) {
    Receiver receiver = finding.use().receiver();
    return receiver != null
            && receiver.type() instanceof NamedType named
            && named.definition().isInWorkspace()
            && named.definition().members(finding.use().symbol().name()).isEmpty()
        ? List.of(Line.of("implement it as an ordinary `public` member of {}", named.definition()))
        : List.of();
  }

  @Override
  void propose(ExplicitImplementation finding, Proposals proposals) {
    Casts.toInterface(finding.use(), proposals);
  }

  private static Line receiverType(Use use) {
    return use.receiver() == null
        ? Phrases.here(use.verdict().site())
        : Line.of("{}", use.receiver().type());
  }
}
