package dev.ambit.fixes;

import dev.ambit.fixes.edit.Edits;
import dev.ambit.symbols.Accessibility;

/** One way to mend a diagnostic. */
public record Fix(Remedy remedy, Edits edits, Exposure exposure, Standing standing) {

  /** Who can reach more afterwards, from the fewest to the most. Fixes are listed in this order. */
  public enum Exposure {
    NONE,
    SUBCLASSES_IN_ASSEMBLY,
    SUBCLASSES,
    ASSEMBLY,
    SUBCLASSES_AND_ASSEMBLY,
    FRIEND_ASSEMBLY,
    EVERYONE;

    public static Exposure of(Accessibility accessibility) {
      return switch (accessibility) {
        case PRIVATE -> NONE;
        case PRIVATE_PROTECTED -> SUBCLASSES_IN_ASSEMBLY;
        case PROTECTED -> SUBCLASSES;
        case INTERNAL -> ASSEMBLY;
        case PROTECTED_INTERNAL -> SUBCLASSES_AND_ASSEMBLY;
        case PUBLIC -> EVERYONE;
      };
    }
  }

  /**
   * Its claim to be applied unattended. Of the fixes that {@link Planner} gives, one is preferred.
   */
  public enum Standing {
    PREFERRED,
    /** Preferred where no better fix holds. */
    ALTERNATIVE,
    /** Only a person may choose it. */
    MANUAL
  }

  public boolean preferred() {
    return standing == Standing.PREFERRED;
  }

  Fix with(Standing newStanding) {
    return new Fix(remedy, edits, exposure, newStanding);
  }
}
