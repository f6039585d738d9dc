package dev.ambit.symbols;

import dev.ambit.syntax.Modifiers;
import java.util.List;

/** What a type or member is, beyond its kind and accessibility. */
public enum Trait {
  /** Also every constant and enum member. */
  STATIC,
  /** Written, or implied by an interface. */
  VIRTUAL,
  ABSTRACT,
  OVERRIDE,
  /** Written, or implied for a struct, enum or delegate. */
  SEALED,
  CONST,
  RECORD,
  REF_STRUCT,
  /** Declared with the keyword {@code union}. */
  UNION,
  /** Only its own assembly may derive from it. It is abstract too. */
  CLOSED,
  /** Of a field. */
  READONLY,
  REQUIRED,
  /** Made by the compiler: a default constructor, a record's members. */
  SYNTHESIZED,
  /** An explicit interface implementation, which lookup does not find. */
  EXPLICIT,
  /** A method whose first parameter is {@code this}. */
  EXTENSION_METHOD,
  /** A member of an {@code extension} block. */
  EXTENSION_MEMBER,
  /** A syntax error or an undecided {@code #if} may have changed what was read. */
  DOUBTFUL;

  /** This trait in the bit set that symbols keep. */
  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  public int bit() {
    return 1 << ordinal();
  }

  static int of(Modifiers modifiers) {
    int bits = 0;
    List<Modifiers.Written> written = modifiers.written();
    for (int i = 0; i < written.size(); i++) {
      bits |=
          switch (written.get(i).modifier()) {
            case STATIC -> STATIC.bit();
            case CONST -> STATIC.bit() | CONST.bit();
            case VIRTUAL -> VIRTUAL.bit();
            case ABSTRACT -> ABSTRACT.bit();
            case OVERRIDE -> OVERRIDE.bit();
            case SEALED -> SEALED.bit();
            case CLOSED -> CLOSED.bit() | ABSTRACT.bit();
            case REQUIRED -> REQUIRED.bit();
            default -> 0;
          };
    }
    return bits;
  }
}
