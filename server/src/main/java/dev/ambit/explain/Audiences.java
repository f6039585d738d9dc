package dev.ambit.explain;

import dev.ambit.access.Domains;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Remedy;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;

/** Whom a remedy lets in, as a clause to follow its title. */
final class Audiences {
  private Audiences() {}

  /** Empty where the title says it, or where the remedy is not about who gets in. */
  static Line of(Remedy remedy) {
    if (remedy instanceof Remedy.Restate restate) {
      Remedy.Step step = restate.steps().getFirst();
      return step.first().equals(step.symbol())
          ? of(step.symbol(), step.accessibility())
          : Line.EMPTY;
    }
    if (remedy instanceof Remedy.Grant grant) {
      return Line.of(", which lets in only {}, to all that is `internal`", grant.friend());
    }
    if (remedy instanceof Remedy.Bridge bridge && !bridge.exists()) {
      return Line.of(", which lets in only the subclasses of {}", Names.brief(bridge.base()));
    }
    if (remedy instanceof Remedy.Relay relay && !relay.exists()) {
      return Line.of(", which lets in all of {}", relay.overload().assembly());
    }
    if (remedy instanceof Remedy.OpenToOne) {
      return Line.of(", with a `[Friend]` attribute that Ambit enforces and the compiler does not");
    }
    boolean mendsUse =
        remedy instanceof Remedy.Retype
            || remedy instanceof Remedy.UseGenerated
            || (remedy instanceof Remedy.Cast cast && cast.risk() == Remedy.Cast.Risk.NONE)
            || (remedy instanceof Remedy.Forward forward && forward.published().isEmpty());
    return mendsUse ? Line.of(", which lets nobody new in") : Line.EMPTY;
  }

  private static Line of(Symbol symbol, Accessibility accessibility) {
    TypeSymbol owner = symbol.container();
    Accessibility effective =
        owner == null ? accessibility : Domains.meet(accessibility, Domains.effective(owner));
    Line heirs = owner == null ? Line.EMPTY : Line.of("the subclasses of {}", Names.brief(owner));
    boolean narrows = symbol.accessibility().covers(accessibility);
    boolean hasFriends =
        symbol.assembly() instanceof SourceAssembly source && !source.friendNames().isEmpty();
    Line assembly =
        Line.of(
            "{}{}{}",
            narrows ? "the assembly " : "all of ",
            symbol.assembly(),
            hasFriends ? " and its friends" : "");
    Line who;
    if (owner != null
        && effective != accessibility
        && Domains.effective(owner) != Accessibility.INTERNAL) {
      who =
          accessibility == Accessibility.PUBLIC || accessibility == Accessibility.INTERNAL
              ? Line.of("all that can see {}", Names.brief(owner))
              : heirs;
    } else {
      who =
          switch (effective) {
            case PRIVATE -> Line.of("{}", Phrases.owner(symbol));
            case PRIVATE_PROTECTED -> heirs.then(" in {}", symbol.assembly());
            case PROTECTED -> heirs.then(" in any project");
            case INTERNAL -> assembly;
            case PROTECTED_INTERNAL ->
                symbol.accessibility() == Accessibility.PROTECTED
                    ? assembly
                    : assembly.then(", and {} elsewhere", heirs);
            case PUBLIC -> Line.of("every project that references {}", symbol.assembly());
          };
    }
    return Line.of(narrows ? ", which keeps it to {}" : ", which lets in {}", who);
  }
}
