package dev.ambit.audit;

/** Why a declaration is left alone, whatever its uses. */
public enum Exemption {
  /** Code outside the solution can use it. */
  PUBLIC_SURFACE,
  /** A friend assembly that is nowhere to be seen can use it. */
  UNSEEN_FRIEND,
  /** It is virtual, overrides, implements, hides or is hidden. */
  INHERITANCE,
  /** The language or the runtime finds it by its name or shape. */
  PATTERN,
  ATTRIBUTE,
  /** A serializer, a container, markup or other reflection may find it. */
  REFLECTION,
  /** Its name is in an unresolved access, or its type has an unresolved base or an unseen part. */
  UNRESOLVED,
  /**
   * Its name is in an inactive branch or in a file that is not compiled, or it hangs on an {@code
   * #if}.
   */
  UNSEEN_CODE,
  /**
   * Nothing uses it, or nothing reads or writes it, so either it is dead or its users are unseen.
   */
  UNUSED,
  /**
   * It is kept like its fellows: an overload, a field of a private record, or part of a polyfill.
   */
  ONE_OF_A_SET
}
