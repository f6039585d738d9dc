package dev.ambit.checks;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;

/** One family of faults. It declares its findings, and implements the steps that it needs. */
public interface Check {
  /** A check of every unit, once it is bound. */
  interface OfUnits extends Check {
    void code(Unit unit, Bound bound, List<Finding> findings);
  }

  /** A check of each part of a type that no syntax error puts in doubt. */
  interface OfTypes extends Check {
    void type(Unit.TypeHeader unit, List<Finding> findings);
  }

  /** The same for a member, except an enum's. */
  interface OfMembers extends Check {
    void member(Unit.MemberHeader unit, List<Finding> findings);
  }

  /** A check that reads members which binding the unit did not look up. */
  interface Watching extends Check {
    /** The types that have them. */
    List<TypeSymbol> watched(Bound bound);
  }

  /**
   * A check that reads bodies other than its own. It runs only on the few units that call for it.
   */
  interface AcrossBodies extends Watching {
    /** Whether a unit that watches this type calls for it. It hangs on the type's members alone. */
    boolean isCalledFor(TypeSymbol watched);

    void across(Unit unit, Bound bound, Sources sources, List<Finding> findings);
  }
}
