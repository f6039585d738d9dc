package dev.ambit.checks;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Domains;
import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The accessibilities of a symbol that would silence a finding. */
public record Demand(Symbol symbol, Set<Accessibility> allowed) {
  /** What must be widened to put a use in reach. */
  public static List<Demand> toReach(Use use) {
    List<Demand> demands = new ArrayList<>();
    reach(use.verdict(), demands);
    for (Accessor accessor : accessorsRun(use)) {
      reach(AccessRule.check(accessor, use.verdict().site(), use.verdict().receiver()), demands);
    }
    return demands;
  }

  static List<Demand> toReach(Verdict verdict) {
    List<Demand> demands = new ArrayList<>();
    reach(verdict, demands);
    return demands;
  }

  static List<Demand> toBePublic(Symbol symbol) {
    return withProperty(symbol, each -> where(each, Accessibility.PUBLIC::equals));
  }

  /** For {@code wide} to admit all who reach {@code narrow}. */
  static List<Demand> toAdmit(Symbol wide, Symbol narrow) {
    return withProperty(
        wide, each -> where(each, wider -> Domains.admitsAll(wider, each, narrow) == Truth.YES));
  }

  /** Any other accessibility that is legal in its place. */
  static List<Demand> toChange(Symbol symbol) {
    return List.of(where(symbol, any -> true));
  }

  /** Lookup does not get as far as the accessors of a property that it refuses. */
  private static List<Accessor> accessorsRun(Use use) {
    if (!(use.symbol() instanceof Member property)) {
      return List.of();
    }
    boolean reads = use.form() == Use.Form.READ || use.form() == Use.Form.READ_WRITE;
    boolean writes = use.form() == Use.Form.WRITE || use.form() == Use.Form.READ_WRITE;
    return Stream.of(
            reads ? Overrides.getter(property) : null, writes ? Overrides.setter(property) : null)
        .filter(Objects::nonNull)
        .toList();
  }

  private static void reach(Verdict verdict, List<Demand> demands) {
    if (!verdict.isDenied()) {
      return;
    }
    Symbol symbol = verdict.symbol();
    for (Symbol each :
        symbol instanceof Accessor accessor
            ? List.of(accessor, accessor.owner())
            : List.of(symbol)) {
      Function<Accessibility, Truth> reaches =
          wider -> AccessRule.supposing(wider, each, verdict.site(), verdict.receiver()).holds();
      if (reaches.apply(each.accessibility()) == Truth.NO) {
        demands.add(where(each, wider -> reaches.apply(wider) == Truth.YES));
      }
    }
    TypeSymbol container = symbol.container();
    if (verdict.reason() instanceof Reason.Blocked blocked) {
      reach(blocked.obstacle(), demands);
    } else if (container != null) {
      reach(AccessRule.check(container, verdict.site(), null), demands);
    }
  }

  private static List<Demand> withProperty(Symbol symbol, Function<Symbol, Demand> demand) {
    return symbol instanceof Accessor accessor
        ? List.of(demand.apply(accessor), demand.apply(accessor.owner()))
        : List.of(demand.apply(symbol));
  }

  private static Demand where(Symbol symbol, Predicate<Accessibility> test) {
    Set<Accessibility> allowed = EnumSet.allOf(Accessibility.class);
    allowed.removeIf(test.negate());
    return new Demand(symbol, allowed);
  }
}
