package dev.ambit.explain.words;

import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.checks.Signatures;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifiers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns of phrase that messages and hovers share. */
public final class Phrases {
  private Phrases() {}

  /** "is {@code private}", and if nobody wrote so, "by default". */
  public static Line is(Symbol symbol) {
    if (symbol instanceof TypeSymbol type && type.localTo() != null) {
      return Line.of("is a `file` type");
    }
    return Line.of(isByDefault(symbol) ? "is {} by default" : "is {}", symbol.accessibility());
  }

  /** The same where there is room to say what the default is for. */
  public static Line isInFull(Symbol symbol) {
    boolean fileLocal = symbol instanceof TypeSymbol type && type.localTo() != null;
    return isByDefault(symbol) && !fileLocal
        ? Line.of("has no access modifier, so it is {}", symbol.accessibility())
        : is(symbol);
  }

  /** The symbol, and what it {@link #is}. */
  public static Line standing(Symbol symbol) {
    Symbol decider = decider(symbol);
    return Line.of("{} {}", Names.subject(decider), is(decider));
  }

  /** An accessor that is as accessible as its property has nothing to say for itself. */
  public static Symbol decider(Symbol symbol) {
    return symbol instanceof Accessor accessor
            && accessor.accessibility() == accessor.owner().accessibility()
        ? accessor.owner()
        : symbol;
  }

  /** Whether its source could have stated an accessibility, and does not. */
  public static boolean isByDefault(Symbol symbol) {
    if (symbol.is(Trait.SYNTHESIZED) || symbol instanceof Accessor || !symbol.isInWorkspace()) {
      return false;
    }
    for (Origin origin : symbol.origins()) {
      if (written(origin) != null) {
        return false;
      }
    }
    return !symbol.origins().isEmpty();
  }

  public static @Nullable Accessibility written(Origin origin) {
    Modifiers modifiers = origin.modifiers();
    return modifiers == null ? null : Accessibility.writtenIn(modifiers);
  }

  /** The type that declares a member, accessor or nested type. */
  public static TypeSymbol owner(Symbol symbol) {
    return Objects.requireNonNull(symbol.container());
  }

  /** Where the code stands, as a subject: its type, or "this code". */
  public static Line here(Site site) {
    return site.type() == null ? Line.of("this code") : Line.of("{}", site.type());
  }

  /** "derives from" or "implements". */
  public static String derives(TypeSymbol type, TypeSymbol ancestor) {
    return ancestor.kind() == TypeSymbol.Kind.INTERFACE && type.kind() != TypeSymbol.Kind.INTERFACE
        ? "implements"
        : "derives from";
  }

  /** The half of a reason that is about derivation; null if it has none. */
  public static @Nullable Reason family(Verdict verdict) {
    Reason reason = verdict.reason();
    if (reason instanceof Reason.Either either) {
      return either.family();
    }
    if (reason instanceof Reason.Both both) {
      return both.family();
    }
    return verdict.symbol().accessibility() == Accessibility.PROTECTED
            && !(reason instanceof Reason.Blocked)
        ? reason
        : null;
  }

  /** How the type is used, to follow the owner's name: "returns", "takes". */
  public static String verb(Signatures.Slot slot) {
    return switch (slot) {
      case TYPE -> "has the type";
      case RETURN -> "returns";
      case PARAMETER -> "takes a parameter of type";
      case RECEIVER -> "extends";
      case BASE -> "derives from";
      case CONSTRAINT -> "has the constraint";
    };
  }
}
