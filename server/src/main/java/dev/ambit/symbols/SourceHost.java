package dev.ambit.symbols;

import dev.ambit.syntax.TypeDeclaration;
import java.util.List;

/** An assembly whose types are read from outlines. */
public interface SourceHost extends Assembly {
  Resolver resolver();

  /** The assemblies that its declarations can name. */
  default List<SourceAssembly.Reference> references() {
    return List.of();
  }

  /** The parts of a partial type, and after them those that known generators add. */
  default List<Origin> withGeneratedParts(List<Origin> parts) {
    return parts;
  }

  /** What a build may add to a partial type that has these parts. */
  Unseen unseenPart(List<Origin> parts);

  /** How much of a type may be missing from its outlines. */
  enum Unseen {
    NOTHING,
    /** Nothing points to another part, but the type is partial for no reason that shows. */
    UNEXPLAINED,
    /** A known generator adds more members or interfaces than its part shows. */
    NAMES,
    /** A generator may add members and interfaces, and an accessibility if none is written. */
    MEMBERS,
    /** Markup may name the base class too. */
    MEMBERS_AND_BASE
  }

  /**
   * Whether the outline of this type has every public and protected member, and not only its nested
   * types.
   */
  default boolean listsAllMembers(TypeDeclaration declaration) {
    return true;
  }

  /** Whether a type whose outline leaves members out may have left out one of this name. */
  default boolean mayHaveUnlisted(TypeSymbol type, String name) {
    return true;
  }
}
