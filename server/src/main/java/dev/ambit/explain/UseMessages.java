package dev.ambit.explain;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Use;
import dev.ambit.checks.Finding;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;

/** One line on why a use is at fault. */
final class UseMessages {
  private UseMessages() {}

  static Line of(Finding.OfUse finding) {
    Use use = finding.use();
    Symbol symbol = use.symbol();
    if (finding instanceof Finding.OuterInstance) {
      return Line.of(
          "{} needs {} object, and the nested type {} has none: its `this` is not the outer one",
          symbol,
          Names.a(outerType(use).selfType()),
          Phrases.here(use.verdict().site()));
    }
    if (finding instanceof Finding.TypeThroughInstance) {
      return Line.of(
          "{} is a type, so it belongs to {} and not to an object: write {}",
          Names.brief(symbol),
          Phrases.owner(symbol),
          symbol);
    }
    if (finding instanceof Finding.ExplicitImplementation) {
      Line line =
          Line.of(
              "{} implements {} explicitly, so it can only be used through {}",
              receiverType(use),
              symbol,
              interfaceOf(use));
      return AccessRule.check(Phrases.owner(symbol), use.verdict().site(), null).isDenied()
          ? line.then(", which is out of reach here")
          : line.then(": cast {} to it", Names.receiver(use));
    }
    if (finding instanceof Finding.ConstructorConstraint) {
      return Line.of(
          "the `new()` constraint needs a `public` constructor, but {} {}",
          symbol,
          Phrases.is(symbol));
    }
    Line refusal = refusal(use.verdict(), use);
    return finding instanceof Finding.UnreachableExtension
        ? Line.of("the extension {}", refusal)
        : refusal;
  }

  /** The type around the site that has the member, as its own or by inheritance. */
  static TypeSymbol outerType(Use use) {
    TypeSymbol owner = Phrases.owner(use.symbol());
    TypeSymbol here = use.verdict().site().type();
    for (TypeSymbol outer = here == null ? null : here.container();
        outer != null;
        outer = outer.container()) {
      if (Hierarchy.inherits(outer, owner) == Truth.YES) {
        return outer;
      }
    }
    return owner;
  }

  static Line receiverType(Use use) {
    return use.receiver() == null
        ? Phrases.here(use.verdict().site())
        : Line.of("{}", use.receiver().type());
  }

  static Type interfaceOf(Use use) {
    return use.owner() != null ? use.owner() : Phrases.owner(use.symbol()).selfType();
  }

  /** The symbol's standing, and why that shuts the site out. */
  static Line refusal(Verdict verdict, Use use) {
    if (verdict.reason() instanceof Reason.Blocked blocked) {
      return Line.of(
          switch (blocked.role()) {
            case CONTAINER -> "{} is inside a type that is out of reach: {}";
            case TYPE_ARGUMENT -> "{} has a type argument that is out of reach: {}";
            case RESULT -> "{} returns a type that is out of reach: {}";
          },
          Names.subject(verdict.symbol()),
          refusal(verdict.obstacle(), use));
    }
    Line standing = Phrases.standing(verdict.symbol());
    if (verdict.reason() instanceof Reason.Either && !verdict.failsOnReceiver()) {
      return standing.then(
          ": this code is in {}, not {}, and {}",
          verdict.site().assembly(),
          verdict.symbol().assembly(),
          notDerived(verdict));
    }
    if (verdict.reason() instanceof Reason.Both both && both.assembly().holds() == Truth.NO) {
      return standing.then(
          ": only derived types in the assembly {} can use it, and this code is in {}",
          verdict.symbol().assembly(),
          verdict.site().assembly());
    }
    Reason family = Phrases.family(verdict);
    if (family instanceof Reason.WrongReceiver wrong) {
      return standing.then(": {}", wrongReceiver(wrong, verdict, use));
    }
    if (family != null) {
      return standing.then(", and {}", notDerived(verdict));
    }
    return verdict.reason() == Reason.Plain.OUTSIDE
        ? standing.then(": only code inside {} can use it", Phrases.owner(verdict.symbol()))
        : standing.then(
            ": it belongs to the assembly {}, and this code is in {}",
            verdict.symbol().assembly(),
            verdict.site().assembly());
  }

  private static Line notDerived(Verdict verdict) {
    TypeSymbol owner = Phrases.owner(verdict.symbol());
    return Line.of(
        owner.kind() == TypeSymbol.Kind.INTERFACE
            ? "{} does not implement {}"
            : "{} does not derive from {}",
        Phrases.here(verdict.site()),
        owner);
  }

  private static Line wrongReceiver(Reason.WrongReceiver wrong, Verdict verdict, Use use) {
    if (Names.isConstructor(verdict.symbol())) {
      return Line.of("a derived class can call it with `: base(...)`, but not with `new`");
    }
    return Line.of(
        "{} can use it only on {}, and {}",
        Phrases.here(verdict.site()),
        lenders(wrong),
        receiverIs(wrong, use));
  }

  static Line receiverIs(Reason.WrongReceiver wrong, Use use) {
    return Line.of(
        ReceiverRule.mayBeLender(wrong) ? "{} is only known to be {}" : "{} is {}",
        Names.receiver(use),
        Names.a(wrong.receiver()));
  }

  /** "a {@code Right} or a {@code Left}". */
  static Line lenders(Reason.WrongReceiver wrong) {
    List<Line> lenders = new ArrayList<>();
    for (TypeSymbol lender : wrong.lenders()) {
      lenders.add(Names.a(lender.selfType()));
    }
    return Line.join(" or ", lenders);
  }
}
