package dev.ambit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An accessor of a property, indexer or event. */
public record AccessorDeclaration(
    Kind kind,
    List<Attribute> attributes,
    Modifiers modifiers,
    Stretch keyword,
    @Nullable Body body,
    int from,
    int to)
    implements Node {
  /** Its keyword. */
  public enum Kind {
    GET,
    SET,
    INIT,
    ADD,
    REMOVE
  }
}
