package dev.ambit.syntax;

/**
 * An identifier, with no {@code @} and no escapes. Its text is empty where it is still missing.
 *
 * @param verbatim it is written with an {@code @}, and so is no contextual keyword
 */
public record Name(String text, boolean verbatim, int from, int to) implements Node {
  public Name(String text, int from, int to) {
    this(text, false, from, to);
  }
}
