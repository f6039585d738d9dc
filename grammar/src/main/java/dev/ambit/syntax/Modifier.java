package dev.ambit.syntax;

import java.util.Locale;

/** A modifier keyword. */
public enum Modifier {
  PUBLIC,
  PROTECTED,
  INTERNAL,
  PRIVATE,
  FILE,
  STATIC,
  ABSTRACT,
  VIRTUAL,
  OVERRIDE,
  SEALED,
  NEW,
  PARTIAL,
  READONLY,
  CONST,
  VOLATILE,
  EXTERN,
  UNSAFE,
  ASYNC,
  REQUIRED,
  REF,
  FIXED,
  CLOSED,
  SAFE;

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
