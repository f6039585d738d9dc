package dev.ambit.explain.reasons;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Use;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;

/** One line on why a use is at fault. */
public final class UseMessages {
  private UseMessages() {}

  public static Type interfaceOf(Use use) {
    return use.owner() != null ? use.owner() : Phrases.owner(use.symbol()).selfType();
  }

  /** The symbol's standing, and why that shuts the site out. */
  public static Line refusal(Verdict verdict, Use use) {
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
    if (isEmbedded(verdict)) {
      return Line.of(
          "{} is marked `[Embedded]`, which hides it from all but the assembly {}",
          verdict.symbol(),
          verdict.symbol().assembly());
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

  public static boolean isEmbedded(Verdict verdict) {
    return AccessRule.isEmbeddedElsewhere(verdict.symbol(), verdict.site().assembly());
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

  public static Line receiverIs(Reason.WrongReceiver wrong, Use use) {
    return Line.of(
        ReceiverRule.mayBeLender(wrong) ? "{} is only known to be {}" : "{} is {}",
        Names.receiver(use),
        Names.a(wrong.receiver()));
  }

  /** "a {@code Right} or a {@code Left}". */
  public static Line lenders(Reason.WrongReceiver wrong) {
    List<Line> lenders = new ArrayList<>();
    for (TypeSymbol lender : wrong.lenders()) {
      lenders.add(Names.a(lender.selfType()));
    }
    return Line.join(" or ", lenders);
  }
}
