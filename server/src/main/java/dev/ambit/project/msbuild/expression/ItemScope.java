package dev.ambit.project.msbuild.expression;

/** Gives {@code @(Type)} and {@code %(Name)} their meaning, where there are items to ask. */
public interface ItemScope {
  /** Replaces each reference to metadata that can be known here. */
  Guess withMetadata(String text);

  /** Replaces each item list by its entries. */
  Guess withLists(Guess text);
}
