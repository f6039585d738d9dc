package dev.ambit.syntax;

import org.jspecify.annotations.Nullable;

/**
 * An identifier, with no {@code @} and no escapes. Its text is empty where it is still missing.
 *
 * @param verbatim it is written with an {@code @}, and so is no contextual keyword
 */
public record Name(String text, boolean verbatim, int from, int to) implements Node {
  public Name(String text, int from, int to) {
    this(text, false, from, to);
  }

  /** A record's own is linked on first use, which would cost every check some 20 ms. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Name name
        && from == name.from
        && to == name.to
        && verbatim == name.verbatim
        && text.equals(name.text);
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + from;
  }
}
