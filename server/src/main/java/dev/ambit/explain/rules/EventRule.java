package dev.ambit.explain.rules;

import dev.ambit.access.AccessRule;
import dev.ambit.binding.Use;
import dev.ambit.checks.Complaints;
import dev.ambit.checks.Complaints.EventAsField;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.members.Raiser;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;

/** Outside its own type, an event takes only subscriptions. */
public final class EventRule extends Rule<EventAsField> {
  public EventRule() {
    super(EventAsField.class, EventAsField.CODE, "events", new Complaints());
  }

  @Override
  Line message(EventAsField finding) {
    Symbol event = finding.use().symbol();
    return Line.of(
        "only {} can raise, read or assign its event {}: other code can only use `+=` and `-=` on it",
        Phrases.owner(event),
        Names.brief(event));
  }

  @Override
  void explain(EventAsField finding, Page page, Neighbours neighbours) {
    Symbol event = finding.use().symbol();
    TypeSymbol owner = Phrases.owner(event);
    page.lead(
        Line.of("✗ Only {} can raise, read or assign {}", owner, Names.brief(event)),
        "{}. Other code can only subscribe with `+=`, and unsubscribe with `-=`.",
        Refusal.where(event));
    page.paragraph(
        "On an event, {} says who may subscribe. The field that holds the subscribers is always `private`{}.",
        event.accessibility(),
        isInHeir(finding.use()) ? ", even to a derived class" : "");
  }

  @Override
  List<Line> byHand(EventAsField finding) {
    Use use = finding.use();
    TypeSymbol owner = Phrases.owner(use.symbol());
    if (use.form() == Use.Form.WRITE || use.form() == Use.Form.READ_WRITE) {
      return List.of(Line.of("to subscribe, write `+=`"));
    }

    for (Member raiser : owner.members(Raiser.nameFor(use.symbol()))) {
      if (AccessRule.check(raiser, use.verdict().site(), use.verdict().receiver()).reachable()
          == Truth.YES) {
        return List.of(Line.of("call {}, if that is the method that raises it", raiser));
      }
    }
    return List.of();
  }

  @Override
  List<Line> failingAFix(EventAsField finding) {
    Use use = finding.use();
    TypeSymbol owner = Phrases.owner(use.symbol());
    if (!owner.isInWorkspace() || !byHand(finding).isEmpty()) {
      return List.of();
    }
    return List.of(
        Line.of(
            "give {} a{} method {} that raises the event, and call that",
            owner,
            isInHeir(use) ? Line.of(" `protected`") : Line.EMPTY,
            Line.code(Raiser.nameFor(use.symbol()))));
  }

  @Override
  void propose(EventAsField finding, Proposals proposals) {
    Raiser.propose(finding.use(), proposals);
  }

  private static boolean isInHeir(Use use) {
    TypeSymbol here = use.verdict().site().type();
    return here != null && Hierarchy.inherits(here, Phrases.owner(use.symbol())) == Truth.YES;
  }
}
