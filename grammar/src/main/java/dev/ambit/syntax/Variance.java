package dev.ambit.syntax;

/** The variance of a type parameter. */
public enum Variance {
  NONE,
  IN,
  OUT
}
