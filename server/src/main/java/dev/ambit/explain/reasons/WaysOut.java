package dev.ambit.explain.reasons;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Receiver;
import dev.ambit.binding.Use;
import dev.ambit.binding.Variable;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the reader could do about a refusal, the least exposure first. */
public final class WaysOut {
  private WaysOut() {}

  public static List<Line> of(Verdict refused, Use use) {
    Verdict verdict = refused.obstacle();
    Symbol symbol = Phrases.decider(verdict.symbol());
    boolean editable = symbol.assembly().isWorkspace();
    List<Line> ways = new ArrayList<>();
    Reason.WrongReceiver wrong =
        verdict.failsOnReceiver() && Phrases.family(verdict) instanceof Reason.WrongReceiver found
            ? found
            : null;
    if (wrong != null && !Names.isConstructor(symbol)) {
      addRetyping(wrong, use, ways);
    }
    if (editable) {
      addWidening(symbol, verdict, ways);
    }
    if (editable && wouldYieldToFriend(symbol, verdict)) {
      ways.add(
          Line.of(
              "add {} to the project {}",
              Line.code(
                  "<InternalsVisibleTo Include=\"" + verdict.site().assembly().name() + "\" />"),
              symbol.assembly()));
    }
    if (editable && Names.isConstructor(symbol) && use.form() != Use.Form.CHAIN) {
      ways.add(Line.of("have {} create it, in a static factory method", Phrases.owner(symbol)));
    } else if (editable && wrong != null) {
      ways.add(
          Line.of("add a `protected static` method to {} that does it for you", wrong.owner()));
    }
    TypeSymbol here = verdict.site().type();
    TypeSymbol owner = symbol.container();
    if (editable
        && owner != null
        && here != null
        && here.container() == null
        && here.assembly() == owner.assembly()
        && !owner.isWithin(here)
        && Hierarchy.inherits(here, owner) == Truth.YES) {
      ways.add(Line.of("nest {} inside {}", here, owner));
    }
    if (!editable && wrong == null) {
      ways.add(inLibrary(symbol, verdict));
    }
    return ways;
  }

  /** "make X internal"; for an accessor that would be no narrower than its property, more. */
  public static Line change(Symbol symbol, Accessibility target) {
    if (!(symbol instanceof Accessor accessor)) {
      return Line.of(
          "make {} {}",
          Names.isConstructor(symbol) ? Line.of("the constructor") : Names.brief(symbol),
          target);
    }
    Accessibility property = accessor.owner().accessibility();
    if (property == target) {
      return Line.of("remove {} from the {}", accessor.accessibility(), Names.kind(accessor));
    }
    return property.covers(target)
        ? Line.of("make the {} {}", Names.kind(accessor), target)
        : Line.of("make {} and its {} {}", Names.brief(accessor), Names.kind(accessor), target);
  }

  /** Whether a symbol in that place may have that accessibility. */
  public static boolean canBe(Symbol symbol, Accessibility accessibility) {
    TypeSymbol owner = symbol.container();
    if (owner == null) {
      return accessibility == Accessibility.INTERNAL || accessibility == Accessibility.PUBLIC;
    }
    return !accessibility.involvesProtected()
        || !(owner.is(Trait.SEALED) || owner.is(Trait.STATIC));
  }

  private static void addRetyping(Reason.WrongReceiver wrong, Use use, List<Line> ways) {
    Receiver receiver = use.receiver();
    if (receiver != null
        && hasWrittenType(receiver.variable())
        && ReceiverRule.mayBeLender(wrong)) {
      ways.add(
          Line.of(
              "declare {} as {}", Names.receiver(use), Names.a(wrong.lenders().get(0).selfType())));
    } else if (!wrong.owner().assembly().isWorkspace()) {
      ways.add(
          Line.of(
              "use it on {} instead, such as `this`", Names.a(wrong.lenders().get(0).selfType())));
    }
  }

  private static boolean hasWrittenType(@Nullable Variable variable) {
    TypeSyntax written = variable == null ? null : variable.written();
    return written != null && !(written instanceof TypeSyntax.Named named && named.is("var"));
  }

  private static void addWidening(Symbol symbol, Verdict verdict, List<Line> ways) {
    if (symbol.is(Trait.SYNTHESIZED)) {
      return;
    }
    for (Accessibility wider : Accessibility.values()) {
      if (wider.covers(symbol.accessibility())
          && canBe(symbol, wider)
          && !(wider == Accessibility.PRIVATE_PROTECTED && isBeforeCSharp72(symbol))
          && AccessRule.supposing(wider, symbol, verdict.site(), verdict.receiver()).holds()
              == Truth.YES) {
        boolean shared =
            symbol instanceof Member
                && (symbol.is(Trait.OVERRIDE)
                    || symbol.is(Trait.VIRTUAL)
                    || symbol.is(Trait.ABSTRACT));
        ways.add(
            change(symbol, wider).then(shared ? ", in the base class and every override" : ""));
        return;
      }
    }
  }

  private static boolean isBeforeCSharp72(Symbol symbol) {
    return symbol.assembly() instanceof SourceAssembly source
        && source.project().languageVersion() < 72;
  }

  private static boolean wouldYieldToFriend(Symbol symbol, Verdict verdict) {
    return switch (symbol.accessibility()) {
      case INTERNAL, PROTECTED_INTERNAL -> true;
      case PRIVATE_PROTECTED ->
          verdict.reason() instanceof Reason.Both both && both.family().holds() == Truth.YES;
      default -> false;
    };
  }

  private static Line inLibrary(Symbol symbol, Verdict verdict) {
    TypeSymbol owner = symbol.container();
    if (owner != null
        && symbol.accessibility().covers(Accessibility.PROTECTED)
        && !owner.is(Trait.SEALED)) {
      return Line.of("move this code into a type that derives from {}", owner);
    }
    return Line.of(
        "use what {} makes public instead, since a compiled library cannot be changed from here",
        verdict.symbol().assembly());
  }
}
