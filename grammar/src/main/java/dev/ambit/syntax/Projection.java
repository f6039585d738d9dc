package dev.ambit.syntax;

/** Gives the nodes of a body the marks of another text, from which the body was made. */
public interface Projection {
  /** The mark for a node that starts at this offset in the parsed text. */
  int start(int offset);

  /** The mark for a node that ends there. */
  int end(int offset);
}
