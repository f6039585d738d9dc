package dev.ambit.explain.rules;

import dev.ambit.access.Domains;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;

/** For a declaration that shows something to code that cannot use it. */
final class Leaks {
  private Leaks() {}

  /** Code that can reach the one but not the other: a real type if one is at hand. */
  static Line witness(Neighbours neighbours, Symbol seen, Symbol unseen) {
    TypeSymbol real = neighbours.witness(seen, unseen);
    if (real != null) {
      return real.assembly().equals(seen.assembly())
          ? Line.of("code in {}", real)
          : Line.of("code in {}, in the assembly {},", real, real.assembly());
    }
    Accessibility open = Domains.effective(seen);
    boolean foreign =
        !Accessibility.INTERNAL.covers(open)
            && unseen.accessibility() != Accessibility.PRIVATE
            && unseen.accessibility() != Accessibility.PROTECTED;
    Line where =
        foreign ? Line.of(" in another project that references {}", seen.assembly()) : Line.EMPTY;
    for (Symbol limit : Domains.limits(seen)) {
      if (limit.accessibility().involvesProtected()
          && (foreign || limit.accessibility() != Accessibility.PROTECTED_INTERNAL)) {
        return Line.of("a subclass of {}{}", Phrases.owner(limit), where);
      }
    }
    if (foreign || unseen.container() == null) {
      return Line.of("a class{}", where);
    }
    return Line.of(
        unseen.accessibility() == Accessibility.PRIVATE
            ? "a class outside {}"
            : "a class that does not derive from {}",
        Phrases.owner(unseen));
  }
}
