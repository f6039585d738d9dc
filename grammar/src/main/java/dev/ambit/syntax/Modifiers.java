package dev.ambit.syntax;

import java.util.List;

/**
 * The modifiers of a declaration, in the order written.
 *
 * @param from the first token after the attributes, whether or not it is a modifier
 * @param refKind of the declared type: {@code ref}, or {@code IN} for {@code ref readonly}
 */
public record Modifiers(List<Written> written, int from, RefKind refKind) {
  public Modifiers(List<Written> written, int from) {
    this(written, from, RefKind.NONE);
  }

  /** One keyword and its place. */
  public record Written(Modifier modifier, int from, int to) implements Node {}

  public boolean has(Modifier modifier) {
    for (int i = 0, count = written.size(); i < count; i++) {
      if (written.get(i).modifier() == modifier) {
        return true;
      }
    }
    return false;
  }
}
