package dev.ambit.fixes;

import dev.ambit.workspace.Location;

/**
 * An {@code InternalsVisibleTo} that was meant for an assembly, and does not let it in.
 *
 * @param name the assembly that it names
 * @param detail the condition, property or target that is to blame; else empty
 * @param takesDecision whether only a person can say how it should be mended
 */
public record IdleGrant(
    Location place, String name, Cause cause, String detail, boolean takesDecision) {
  /** Why it does not apply. */
  public enum Cause {
    /** An MSBuild condition is false. */
    CONDITION,
    /** A property keeps items from becoming attributes. */
    SWITCHED_OFF,
    /** Only an SDK-style project turns items into attributes. */
    OLD_STYLE_PROJECT,
    /** A later element removes the item. */
    REMOVED,
    /** A target adds the item after the attributes are written. */
    TOO_LATE,
    /** It is written as a property. */
    NOT_AN_ITEM,
    /** It lies in an {@code #if} branch that is left out. */
    INACTIVE,
    /** The project does not compile its file. */
    NOT_COMPILED,
    /** It names a public key that the assembly does not have. */
    OTHER_KEY,
    /** It names the project, whose assembly has another name. */
    PROJECT_NAME,
    /** It is within two letters of the assembly's name. */
    MISSPELT
  }
}
