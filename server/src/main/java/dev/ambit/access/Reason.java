package dev.ambit.access;

import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;

/** The ground of a {@link Verdict}. */
public sealed interface Reason {
  Truth holds();

  /** The grounds that need no more said. */
  enum Plain implements Reason {
    PUBLIC(Truth.YES),
    /** The site is in the declaring type, or in a type nested in it. */
    INSIDE(Truth.YES),
    /** It is private, and the site is not inside the declaring type. */
    OUTSIDE(Truth.NO),
    SAME_ASSEMBLY(Truth.YES),
    /** An {@code InternalsVisibleTo} names the site's assembly. */
    FRIEND_ASSEMBLY(Truth.YES),
    OTHER_ASSEMBLY(Truth.NO),
    /** No type around the site derives from the declaring type. */
    NOT_DERIVED(Truth.NO),
    /** A base class, a friend or a declaration is unresolved. */
    UNRESOLVED(Truth.MAYBE);

    private final Truth holds;

    Plain(Truth holds) {
      this.holds = holds;
    }

    @Override
    public Truth holds() {
      return holds;
    }
  }

  /**
   * The lender, which is the site's type or one around it, derives from the owner, and the receiver
   * is a lender.
   */
  record Derived(TypeSymbol lender, TypeSymbol owner) implements Reason {
    @Override
    public Truth holds() {
      return Truth.YES;
    }

    /** From the lender up to the owner. */
    public List<TypeSymbol> path() {
      return Hierarchy.path(lender, owner);
    }
  }

  /**
   * The lenders, innermost first, derive from the owner, but the receiver is not known to be any of
   * them.
   */
  record WrongReceiver(List<TypeSymbol> lenders, TypeSymbol owner, Type receiver)
      implements Reason {
    @Override
    public Truth holds() {
      return Truth.NO;
    }
  }

  /** {@code protected internal}: one half is enough. */
  record Either(Reason family, Reason assembly) implements Reason {
    @Override
    public Truth holds() {
      return family.holds().or(assembly.holds());
    }
  }

  /** {@code private protected}: both halves are needed. */
  record Both(Reason family, Reason assembly) implements Reason {
    @Override
    public Truth holds() {
      return family.holds().and(assembly.holds());
    }
  }

  /** How the obstacle stands to the symbol. */
  enum Role {
    CONTAINER,
    TYPE_ARGUMENT,
    RESULT
  }

  /**
   * The type that holds the symbol, a type argument of that type, or the type that a call returns
   * is itself out of reach.
   */
  record Blocked(Role role, Verdict obstacle) implements Reason {
    @Override
    public Truth holds() {
      return obstacle.reachable();
    }
  }
}
