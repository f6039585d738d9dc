package dev.ambit.grammar.scan;

/** Steps over preprocessor lines, and the branches that they leave out. */
interface DirectiveSkipper {
  /** Where scanning goes on after the directive whose {@code #} is at this offset in the file. */
  int resume(int hash, int lineEnd);
}
