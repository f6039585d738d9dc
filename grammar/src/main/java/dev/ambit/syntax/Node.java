package dev.ambit.syntax;

/**
 * A piece of syntax. Its two ends are <em>marks</em>, which {@link SyntaxFile#offset} turns into
 * offsets. In a body a mark is the offset itself. In an outline it is negative and names an edge of
 * one of the outline's tokens, so an outline stays equal while bodies, comments and spaces change.
 */
public interface Node {
  int from();

  /** The exclusive end. */
  int to();
}
