package dev.ambit.syntax;

/** How an argument or parameter is passed. {@code ref readonly} counts as {@link #IN}. */
public enum RefKind {
  NONE,
  REF,
  OUT,
  IN
}
