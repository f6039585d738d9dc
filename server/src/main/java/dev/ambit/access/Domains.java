package dev.ambit.access;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order of accessibility domains: section 7.5.5 of the C# standard. Like the compiler, it asks
 * that one single step of the narrower symbol, itself or a type around it, lie within each step of
 * the wider one.
 */
public final class Domains {
  /** A symbol's own place and modifier, without the types around it. */
  private record Step(
      Accessibility accessibility, @Nullable TypeSymbol container, Assembly assembly) {
    Step(Symbol symbol) {
      this(symbol.accessibility(), symbol.container(), symbol.assembly());
    }
  }

  private Domains() {}

  /**
   * The first type within {@code type} that is surely less accessible than {@code owner}: among its
   * containers, itself, and its type arguments, in that order. Null if there is none.
   */
  public static @Nullable TypeSymbol lessAccessible(Type type, Symbol owner) {
    if (type instanceof NamedType named && !named.definition().isPublicEverywhere()) {
      TypeSymbol narrow = narrowStep(named.definition(), owner);
      if (narrow != null) {
        // A type out of reach has its own error, and the compiler looks no further into it.
        return isOutOfReach(named.definition(), owner) ? null : narrow;
      }
    }
    List<Type> parts = Types.parts(type);
    for (int i = 0; i < parts.size(); i++) {
      TypeSymbol narrow = lessAccessible(parts.get(i), owner);
      if (narrow != null) {
        return narrow;
      }
    }
    return null;
  }

  /** Whether the modifier of {@code wide}, its containers aside, admits all who reach the other. */
  public static Truth admitsAll(Symbol wide, Symbol narrow) {
    Truth result = admitsAll(wide.accessibility(), wide, narrow);
    return result == Truth.NO && wide.accessibilityInDoubt() ? Truth.MAYBE : result;
  }

  /** The same, supposing that {@code wide} had that accessibility. */
  public static Truth admitsAll(Accessibility accessibility, Symbol wide, Symbol narrow) {
    Truth result = Truth.of(accessibility == Accessibility.PUBLIC);
    for (Symbol step = narrow; step != null && result != Truth.YES; step = step.container()) {
      result = result.or(contains(accessibility, wide, new Step(step)));
      result = step.accessibilityInDoubt() ? result.or(Truth.MAYBE) : result;
    }
    return result;
  }

  /** The same, supposing that {@code narrow} had that accessibility. */
  public static Truth admitsAllIf(Symbol wide, Symbol narrow, Accessibility accessibility) {
    TypeSymbol outer = narrow.container();
    Truth own =
        contains(wide.accessibility(), wide, new Step(accessibility, outer, narrow.assembly()));
    return outer == null ? own : own.or(admitsAll(wide, outer));
  }

  /** Its own accessibility, cut down by that of every type around it. */
  public static Accessibility effective(Symbol symbol) {
    Accessibility result = symbol.accessibility();
    for (TypeSymbol outer = symbol.container(); outer != null; outer = outer.container()) {
      result = meet(result, outer.accessibility());
    }
    return result;
  }

  /**
   * The steps that really bound its domain, innermost first: of the symbol and the types around it,
   * those that are not implied by another. Empty if anyone can reach it.
   */
  public static List<Symbol> limits(Symbol symbol) {
    List<Symbol> steps = new ArrayList<>();
    for (Symbol step = symbol; step != null; step = step.container()) {
      if (step.accessibility() != Accessibility.PUBLIC) {
        steps.add(step);
      }
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      Symbol step = steps.get(i);
      for (Symbol other : steps) {
        if (!other.equals(step)
            && contains(step.accessibility(), step, new Step(other)) == Truth.YES) {
          steps.remove(i);
          break;
        }
      }
    }
    return steps;
  }

  /** The widest accessibility that both cover. */
  public static Accessibility meet(Accessibility a, Accessibility b) {
    if (a.covers(b)) {
      return b;
    }
    return b.covers(a) ? a : Accessibility.PRIVATE_PROTECTED;
  }

  /** What a member of {@code overrider} must declare in order to override {@code overridden}. */
  public static @Nullable Accessibility ofOverride(Symbol overridden, Assembly overrider) {
    if (overridden.accessibility() != Accessibility.PROTECTED_INTERNAL) {
      return overridden.accessibility();
    }
    return switch (AccessRule.assembly(overridden.assembly(), overrider).holds()) {
      case YES -> Accessibility.PROTECTED_INTERNAL;
      case NO -> Accessibility.PROTECTED;
      case MAYBE -> null;
    };
  }

  private static @Nullable TypeSymbol narrowStep(TypeSymbol type, Symbol owner) {
    TypeSymbol outer = type.container();
    TypeSymbol narrow = outer == null ? null : narrowStep(outer, owner);
    if (narrow != null) {
      return narrow;
    }
    return admitsAll(type, owner) == Truth.NO ? type : null;
  }

  private static boolean isOutOfReach(TypeSymbol type, Symbol owner) {
    Site site =
        new Site(owner.assembly(), owner instanceof TypeSymbol self ? self : owner.container());
    return AccessRule.check(type, site, null).reachable() != Truth.YES;
  }

  private static Truth contains(Accessibility accessibility, Symbol wide, Step step) {
    return switch (accessibility) {
      case PUBLIC -> Truth.YES;
      case INTERNAL -> withinAssembly(wide, step);
      case PROTECTED -> withinFamily(wide, step);
      case PRIVATE_PROTECTED -> withinAssembly(wide, step).and(withinFamily(wide, step));
      case PROTECTED_INTERNAL ->
          step.accessibility() == Accessibility.PROTECTED_INTERNAL
              ? seesInternals(wide, step).and(derives(step.container(), wide))
              : withinAssembly(wide, step).or(withinFamily(wide, step));
      case PRIVATE -> {
        TypeSymbol home = wide.container();
        TypeSymbol around = step.container();
        yield Truth.of(
            step.accessibility() == Accessibility.PRIVATE
                && home != null
                && around != null
                && around.isWithin(home));
      }
    };
  }

  private static Truth withinAssembly(Symbol wide, Step step) {
    return Accessibility.INTERNAL.covers(step.accessibility())
        ? seesInternals(wide, step)
        : Truth.NO;
  }

  private static Truth seesInternals(Symbol wide, Step step) {
    return AccessRule.assembly(wide.assembly(), step.assembly()).holds();
  }

  private static Truth withinFamily(Symbol wide, Step step) {
    if (step.accessibility() != Accessibility.PRIVATE) {
      return Accessibility.PROTECTED.covers(step.accessibility())
          ? derives(step.container(), wide)
          : Truth.NO;
    }
    Truth result = Truth.NO;
    for (TypeSymbol around = step.container(); around != null; around = around.container()) {
      result = result.or(derives(around, wide));
    }
    return result;
  }

  private static Truth derives(@Nullable TypeSymbol type, Symbol wide) {
    TypeSymbol home = wide.container();
    return type == null || home == null ? Truth.NO : Hierarchy.inherits(type, home);
  }
}
