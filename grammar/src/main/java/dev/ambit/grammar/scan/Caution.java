package dev.ambit.grammar.scan;

/** How far a pass over a file distrusts its delimiters. A valid file needs only the first. */
public enum Caution {
  NONE,
  /** A quote is missing, so a string of several lines may not be one. */
  QUOTES,
  /** Besides, the braces do not balance, so indentation says where blocks end. */
  BRACES
}
