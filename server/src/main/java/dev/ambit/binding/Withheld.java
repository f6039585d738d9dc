package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import org.jspecify.annotations.Nullable;

/** A refusal that was seen, and is not reported. */
public record Withheld(Use use, Cause cause) {
  /** Why not. */
  public enum Cause {
    /** It follows another error in its expression, after which the compiler says no more. */
    EARLIER_ERROR,
    /** An unresolved base type may hold a reachable namesake, or lend the right to it. */
    UNRESOLVED_BASE,
    /** A generator, markup or a missing file may add a part to the type. */
    UNSEEN_PART,
    /** A library that is not at hand may supply a reachable type, member or extension so named. */
    LIBRARY_NAMESAKE,
    /** A syntax error or an undecided {@code #if} may have changed the declaration. */
    DOUBTFUL_DECLARATION,
    /** A syntax error or an undecided {@code #if} may have changed the code that uses it. */
    DOUBTFUL_CODE,
    /** An {@code InternalsVisibleTo} that could not be read may let this assembly in. */
    DOUBTFUL_GRANT,
    /** Another overload, or something else of that name, may be meant. */
    DOUBTFUL_MEANING,
    /** The compiler words it with a code that Ambit does not give. */
    OTHER_CODE
  }

  /** Null if the use is reported, or nothing refuses it. */
  static @Nullable Cause causeOf(Use use) {
    if (use.isFault()) {
      return null;
    }
    if (use.doubt() != null) {
      return use.doubt();
    }
    return switch (use.status()) {
      case MISBLAMED -> Cause.DOUBTFUL_MEANING;
      case BOUND -> undecided(use);
      default -> null;
    };
  }

  private static @Nullable Cause undecided(Use use) {
    Verdict verdict = use.verdict();
    for (int i = 0; i < use.accessors().size() && verdict.reachable() == Truth.YES; i++) {
      verdict = use.accessors().get(i);
    }
    if (verdict.reachable() != Truth.MAYBE) {
      return null;
    }
    Symbol symbol = verdict.obstacle().symbol();
    if (symbol.accessibilityInDoubt()) {
      return symbol instanceof TypeSymbol && !symbol.is(Trait.DOUBTFUL)
          ? Cause.UNSEEN_PART
          : Cause.DOUBTFUL_DECLARATION;
    }
    return symbol.accessibility() != Accessibility.PROTECTED
            && AccessRule.assembly(symbol.assembly(), verdict.site().assembly()).holds()
                == Truth.MAYBE
        ? Cause.DOUBTFUL_GRANT
        : Cause.UNRESOLVED_BASE;
  }
}
