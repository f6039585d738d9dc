package dev.ambit.access;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.WellKnown;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one place that decides access: sections 7.5.3 and 7.5.4 of the C# standard. A {@code file}
 * type is internal here, since lookup never finds it from another file.
 */
public final class AccessRule {
  private AccessRule() {}

  /**
   * Whether code at the site can reach the symbol.
   *
   * @param receiver the type of the instance before the dot; null for {@code base} and where there
   *     is none
   */
  public static Verdict check(Symbol symbol, Site site, @Nullable Type receiver) {
    return check(symbol, List.of(), site, receiver);
  }

  /** The same for a member of a constructed type, whose type arguments must be reachable too. */
  public static Verdict check(
      Symbol symbol, List<Type> containerArguments, Site site, @Nullable Type receiver) {
    Type through = symbol instanceof TypeSymbol || symbol.is(Trait.STATIC) ? null : receiver;
    Reason reason = blockedContainer(symbol, site);
    if (reason == null) {
      reason = blockedArgument(containerArguments, site);
    }
    if (reason == null || reason.holds() == Truth.MAYBE) {
      Reason own = supposing(symbol.accessibility(), symbol, site, through);
      own =
          own.holds() == Truth.NO && symbol.accessibilityInDoubt() ? Reason.Plain.UNRESOLVED : own;
      reason = reason == null || own.holds() == Truth.NO ? own : reason;
    }
    return new Verdict(symbol, site, through, reason);
  }

  /**
   * What the symbol's own modifier would decide if it were {@code accessibility}, its containers
   * aside.
   */
  public static Reason supposing(
      Accessibility accessibility, Symbol symbol, Site site, @Nullable Type receiver) {
    if (accessibility == Accessibility.PUBLIC) {
      return Reason.Plain.PUBLIC;
    }
    TypeSymbol owner = symbol.container();
    if (owner == null) {
      return assembly(symbol.assembly(), site.assembly());
    }
    return switch (accessibility) {
      case PRIVATE -> isInside(owner, site) ? Reason.Plain.INSIDE : Reason.Plain.OUTSIDE;
      case PROTECTED -> family(owner, site, receiver);
      case PROTECTED_INTERNAL ->
          new Reason.Either(
              family(owner, site, receiver), assembly(owner.assembly(), site.assembly()));
      case PRIVATE_PROTECTED ->
          new Reason.Both(
              family(owner, site, receiver), assembly(owner.assembly(), site.assembly()));
      default -> assembly(owner.assembly(), site.assembly());
    };
  }

  /**
   * A call also needs the type that the method returns. This is for the overload that was chosen.
   */
  public static Verdict checkResult(Verdict granted, Type returned) {
    return needing(granted, List.of(returned), Reason.Role.RESULT);
  }

  /** A generic method also needs its type arguments, even those that are inferred. */
  public static Verdict checkTypeArguments(Verdict granted, List<Type> arguments) {
    return needing(granted, arguments, Reason.Role.TYPE_ARGUMENT);
  }

  private static Verdict needing(Verdict granted, List<Type> types, Reason.Role role) {
    return blockedArgument(types, granted.site()) instanceof Reason.Blocked blocked
        ? new Verdict(
            granted.symbol(),
            granted.site(),
            granted.receiver(),
            new Reason.Blocked(role, blocked.obstacle()))
        : granted;
  }

  /** Whether code in {@code user} sees the internals of {@code owner}. */
  public static Reason assembly(Assembly owner, Assembly user) {
    if (owner.equals(user)) {
      return Reason.Plain.SAME_ASSEMBLY;
    }
    return switch (owner.befriends(user)) {
      case YES -> Reason.Plain.FRIEND_ASSEMBLY;
      case MAYBE -> Reason.Plain.UNRESOLVED;
      case NO -> Reason.Plain.OTHER_ASSEMBLY;
    };
  }

  /** The same as {@link #check} for a type that is named. Only lookup minds {@code [Embedded]}. */
  public static Verdict checkName(Symbol type, Site site) {
    return type.container() == null && isEmbeddedElsewhere(type, site.assembly())
        ? new Verdict(type, site, null, Reason.Plain.OTHER_ASSEMBLY)
        : check(type, site, null);
  }

  /** Whether it is a type marked {@code [Embedded]}, which even a friend cannot see. */
  public static boolean isEmbeddedElsewhere(Symbol symbol, Assembly user) {
    return !symbol.assembly().equals(user)
        && symbol instanceof TypeSymbol
        && WellKnown.EMBEDDED.isOn(symbol);
  }

  private static boolean isInside(TypeSymbol owner, Site site) {
    return site.type() != null && site.type().isWithin(owner);
  }

  /** Each type around the site lends its rights, and each brings its own demand on the receiver. */
  private static Reason family(TypeSymbol owner, Site site, @Nullable Type receiver) {
    if (isInside(owner, site)) {
      return Reason.Plain.INSIDE;
    }
    List<TypeSymbol> lenders = List.of();
    boolean unresolved = false;
    for (TypeSymbol lender = site.type(); lender != null; lender = lender.container()) {
      Truth derives = Hierarchy.inherits(lender, owner);
      Truth granted =
          derives == Truth.NO || receiver == null
              ? derives
              : derives.and(Hierarchy.inherits(receiver, lender));
      if (granted == Truth.YES) {
        return new Reason.Derived(lender, owner);
      }
      // With an unresolved base, even a sure refusal could be given the wrong one of two codes.
      unresolved |= granted == Truth.MAYBE || derives == Truth.MAYBE;
      if (derives == Truth.YES) {
        lenders = new ArrayList<>(lenders);
        lenders.add(lender);
      }
    }
    if (unresolved) {
      return Reason.Plain.UNRESOLVED;
    }
    return lenders.isEmpty() || receiver == null
        ? Reason.Plain.NOT_DERIVED
        : new Reason.WrongReceiver(lenders, owner, receiver);
  }

  private static @Nullable Reason blockedContainer(Symbol symbol, Site site) {
    TypeSymbol owner = symbol.container();
    if (owner == null || owner.isPublicEverywhere() || isInside(owner, site)) {
      return null;
    }
    Verdict verdict = check(owner, site, null);
    return verdict.reachable() == Truth.YES
        ? null
        : new Reason.Blocked(Reason.Role.CONTAINER, verdict);
  }

  private static @Nullable Reason blockedArgument(List<Type> arguments, Site site) {
    for (int i = 0, count = arguments.size(); i < count; i++) {
      Type argument = arguments.get(i);
      if (argument instanceof NamedType named && !named.definition().isPublicEverywhere()) {
        Verdict verdict = check(named.definition(), site, null);
        if (verdict.isDenied()) {
          return new Reason.Blocked(Reason.Role.TYPE_ARGUMENT, verdict);
        }
      }
      Reason inner =
          argument instanceof Type.Anonymous ? null : blockedArgument(Types.parts(argument), site);
      if (inner != null) {
        return inner;
      }
    }
    return null;
  }
}
