package dev.ambit.explain.reasons;

import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Use;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Symbol;

/** Lays out a verdict that refuses: the modifier, each condition, and the reason for the rule. */
public final class Refusal {
  private final Use use;
  private final Neighbours neighbours;
  private final Page page;

  Refusal(Use use, Neighbours neighbours, Page page) {
    this.use = use;
    this.neighbours = neighbours;
    this.page = page;
  }

  public void explain(Verdict verdict) {
    Verdict obstacle = verdict.obstacle();
    Symbol decider = Phrases.decider(obstacle.symbol());
    Line subject =
        decider instanceof Accessor ? Line.of("its {}", Names.kind(decider)) : Line.of("it");
    if (verdict.reason() instanceof Reason.Blocked blocked) {
      page.bullet(
          switch (blocked.role()) {
            case CONTAINER -> "What blocks it is {}, a type that it is declared in.";
            case TYPE_ARGUMENT ->
                "What blocks it is {}, a type argument of the type that it belongs to.";
            case RESULT -> "What blocks it is {}, which it returns.";
          },
          decider);
      subject = Names.brief(decider);
    }
    page.bullet("{} {}{}{}", subject, Phrases.isInFull(decider), where(decider), meaning(decider));
    for (Grounds.Step step : new Grounds(obstacle, use).steps()) {
      page.check(step.holds(), "{}.", step.clause());
    }
    if (obstacle.failsOnReceiver()
        && !Names.isConstructor(decider)
        && Phrases.family(obstacle) instanceof Reason.WrongReceiver wrong) {
      ReceiverRule.explain(wrong, obstacle, use, neighbours, page);
    }
    if (use.form() == Use.Form.CHAIN && Names.isConstructor(decider)) {
      page.paragraph(
          "Every constructor first runs one of its base class, even where `: base(...)` is not written.");
    }
  }

  public static Line where(Symbol symbol) {
    return symbol.assembly().isWorkspace()
        ? Line.of("{}", new Line.Where(symbol))
        : Line.of(" (in the library {})", symbol.assembly());
  }

  /**
   * Whom the keyword admits. People misread the two compound ones, so those stress the joining
   * word.
   */
  private static Line meaning(Symbol symbol) {
    return switch (symbol.accessibility()) {
      case PUBLIC -> Line.of(".");
      case PRIVATE -> Line.of(": for code inside {} only.", Phrases.owner(symbol));
      case PROTECTED ->
          Line.of(": for {} and the types that derive from it.", Phrases.owner(symbol));
      case INTERNAL ->
          Line.of(": for code in the assembly (the project) {} only.", symbol.assembly());
      case PROTECTED_INTERNAL ->
          Line.of(
              ": for types that derive from {}, {} any code in the assembly {}. One of the two is enough.",
              Phrases.owner(symbol),
              Line.strong("or"),
              symbol.assembly());
      case PRIVATE_PROTECTED ->
          Line.of(
              ": for types that derive from {} {} are in the assembly {}. Both are needed.",
              Phrases.owner(symbol),
              Line.strong("and"),
              symbol.assembly());
    };
  }
}
