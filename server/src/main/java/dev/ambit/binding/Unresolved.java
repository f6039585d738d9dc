package dev.ambit.binding;

import dev.ambit.syntax.Name;

/**
 * An access that was not judged.
 *
 * @param subject the name at the root of the trouble, or empty
 */
public record Unresolved(Name name, Cause cause, String subject) {
  /** Why not. */
  public enum Cause {
    /** No type or name {@code subject} is in sight, and this access hangs on it. */
    UNKNOWN_NAME,
    /** The base class or interface {@code subject} is unresolved. */
    UNKNOWN_BASE,
    /** The type {@code subject} has no such member, as far as it is known. */
    UNKNOWN_MEMBER,
    /** No overload of {@code subject} was found to fit. */
    NO_OVERLOAD,
    /** The receiver's type could not be inferred. */
    UNKNOWN_RECEIVER,
    DYNAMIC
  }
}
