package dev.ambit.audit;

/** The kinds of reason for leaving a declaration alone, whatever its known uses. */
public enum Exemption {
  /** Code outside the solution can use it. */
  PUBLIC_SURFACE,
  /** It is in {@code PublicAPI.Shipped.txt}. */
  SHIPPED,
  /** A friend assembly that is nowhere to be seen can use it. */
  UNSEEN_FRIEND,
  /** It is virtual, overrides, implements, hides or is hidden. */
  INHERITANCE,
  /** The language or the runtime finds it by its name or shape. */
  PATTERN,
  /** A framework finds it by convention. */
  PINNED,
  ATTRIBUTE,
  /** A serializer, a container, markup or other reflection may find it. */
  REFLECTION,
  /** An unresolved access may mean it, or its type has an unresolved base or an unseen part. */
  UNRESOLVED,
  /** Code that no target compiles may use it, or it hangs on an {@code #if}. */
  UNSEEN_CODE,
  /** The compiler would warn of it, or of something in it, in some configuration. */
  WARNING,
  /**
   * Nothing uses it, or nothing reads or writes it, so either it is dead or its users are unseen.
   */
  UNUSED,
  /** It is an overload of one that stays, a field of a private record, or part of a polyfill. */
  ONE_OF_A_SET,
  /** A tool writes its file. */
  GENERATED
}
