package dev.ambit.metadata;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;

/** What the flags of a field or method (ECMA-335 II.23.1) mean in C#. */
final class MemberFlags {
  static final int STATIC = 0x10;
  static final int INIT_ONLY = 0x20;
  static final int LITERAL = 0x40;
  static final int FIELD_RUNTIME_NAME = 0x400;
  static final int VIRTUAL = 0x40;
  static final int SPECIAL_NAME = 0x800;

  private static final int ACCESS = 7;
  private static final int FINAL = 0x20;
  private static final int NEW_SLOT = 0x100;
  private static final int ABSTRACT = 0x400;

  private MemberFlags() {}

  static Accessibility accessibility(int flags) {
    return switch (flags & ACCESS) {
      case 0, 1 -> Accessibility.PRIVATE;
      case 2 -> Accessibility.PRIVATE_PROTECTED;
      case 3 -> Accessibility.INTERNAL;
      case 4 -> Accessibility.PROTECTED;
      case 5 -> Accessibility.PROTECTED_INTERNAL;
      default -> Accessibility.PUBLIC;
    };
  }

  /** The accessibility of a property that has accessors with these two. */
  static Accessibility wider(Accessibility a, Accessibility b) {
    return a.covers(b) ? a : b.covers(a) ? b : Accessibility.PROTECTED_INTERNAL;
  }

  /**
   * A method that is virtual only in order to implement an interface is final and has a new slot.
   */
  static int methodTraits(Metadata metadata, TypeSymbol type, int method) {
    int flags = metadata.get(Column.METHOD_FLAGS, method);
    int traits = (flags & STATIC) != 0 ? Trait.STATIC.bit() : 0;
    if ((flags & VIRTUAL) == 0) {
      return traits;
    }
    traits |= (flags & ABSTRACT) != 0 ? Trait.ABSTRACT.bit() : 0;
    boolean hasBase = type.kind() != TypeSymbol.Kind.INTERFACE && type.known() != Known.OBJECT;
    // An override with a covariant return type takes a new slot too.
    if (hasBase
        && ((flags & NEW_SLOT) == 0
            || new CustomAttributes(metadata, Table.METHOD, method)
                .has("PreserveBaseOverridesAttribute"))) {
      return traits | Trait.OVERRIDE.bit() | ((flags & FINAL) != 0 ? Trait.SEALED.bit() : 0);
    }
    return traits | ((flags & (ABSTRACT | FINAL)) == 0 ? Trait.VIRTUAL.bit() : 0);
  }
}
