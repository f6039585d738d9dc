package dev.ambit.fixes;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Domains;
import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Use;
import dev.ambit.checks.Finding;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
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

/** Says which accessibilities would silence a finding. */
public final class Demands {
  private Demands() {}

  /** The accessibilities of a symbol that would do. */
  public record Demand(Symbol symbol, Set<Accessibility> allowed) {}

  /** Empty if the finding calls for no change of accessibility. The first is the main one. */
  public static List<Demand> of(Finding finding) {
    List<Demand> demands = new ArrayList<>();
    if (finding instanceof Finding.Unreachable || finding instanceof Finding.UnreachableExtension) {
      Use use = ((Finding.OfUse) finding).use();
      reach(use.verdict(), demands);
      for (Accessor accessor : accessorsRun(use)) {
        reach(AccessRule.check(accessor, use.verdict().site(), use.verdict().receiver()), demands);
      }
    } else if (finding instanceof Finding.ConstructorConstraint constraint) {
      demands.add(where(constraint.use().symbol(), Accessibility.PUBLIC::equals));
    } else if (finding instanceof Finding.ImplementationNotPublic hidden) {
      withProperty(
          hidden.candidate(), symbol -> where(symbol, Accessibility.PUBLIC::equals), demands);
    } else if (finding instanceof Finding.LessAccessible leak) {
      demands.add(admitting(leak.culprit(), leak.owner()));
    } else if (finding instanceof Finding.RequiredOutOfReach required) {
      withProperty(
          required.narrow(), symbol -> admitting(symbol, required.member().container()), demands);
    } else if (finding instanceof Finding.OverrideMismatch mismatch) {
      demands.add(where(mismatch.symbol(), any -> true));
    } else if (finding instanceof Finding.MisplacedModifier misplaced
        && isIllegalInItsPlace(misplaced)) {
      // An accessor that states nothing has the fault from its property.
      Symbol symbol =
          misplaced.symbol() instanceof Accessor accessor && !ModifierEdits.isWritten(accessor)
              ? accessor.owner()
              : misplaced.symbol();
      demands.add(where(symbol, any -> true));
    }
    return demands;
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

  private static boolean isIllegalInItsPlace(Finding.MisplacedModifier finding) {
    return switch (finding.code()) {
      case CS0442, CS0621, CS0628, CS0666, CS1057 -> true;
      case CS0558 -> finding.symbol().is(Trait.STATIC);
      default -> false;
    };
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

  private static void withProperty(
      Symbol symbol, Function<Symbol, Demand> demand, List<Demand> demands) {
    demands.add(demand.apply(symbol));
    if (symbol instanceof Accessor accessor) {
      demands.add(demand.apply(accessor.owner()));
    }
  }

  private static Demand admitting(Symbol wide, Symbol narrow) {
    return where(wide, wider -> Domains.admitsAll(wider, wide, narrow) == Truth.YES);
  }

  private static Demand where(Symbol symbol, Predicate<Accessibility> test) {
    Set<Accessibility> allowed = EnumSet.allOf(Accessibility.class);
    allowed.removeIf(test.negate());
    return new Demand(symbol, allowed);
  }
}
