package dev.ambit.checks;

import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Trait;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import org.jspecify.annotations.Nullable;

/** Tells the parts of a partial declaration apart. The compiler blames the first for the whole. */
@SuppressWarnings("ReferenceEquality") // Two parts may be equal, and still be two.
final class Parts {
  private Parts() {}

  static boolean isFirst(Unit.TypeHeader unit) {
    for (Origin part : unit.type().origins()) {
      if (!SourceFile.isUnwritten(part.declaration())) {
        return is(part, unit);
      }
    }
    return false;
  }

  /** Whether it is the only declaration of its member, or the defining one. */
  static boolean isFirst(Unit.MemberHeader unit) {
    Origin first = unit.member().origins().getFirst();
    return first.declaration() == unit.declaration() && first.section() == unit.section();
  }

  static boolean is(Origin part, Unit.TypeHeader unit) {
    return part.declaration() == unit.declaration() && part.section() == unit.section();
  }

  /** The accessor that one of a property's accessor declarations declares; null for an event's. */
  static @Nullable Accessor accessor(Member property, AccessorDeclaration declaration) {
    return switch (declaration.kind()) {
      case GET -> property.getter();
      case SET, INIT -> property.setter();
      case ADD, REMOVE -> null;
    };
  }

  /** Where the compiler blames an accessor: its keyword, or the expression after {@code =>}. */
  static Node blamed(AccessorDeclaration accessor, MemberDeclaration property) {
    Body body = accessor.body();
    // Only in that form does the accessor end with the property, there being no closing brace.
    return body != null && accessor.to() == property.to() ? body : accessor.keyword();
  }

  /** Whether it is the first part of a member that may override another. */
  static boolean startsOverride(Unit.MemberHeader unit) {
    SourceMember member = unit.member();
    return member.is(Trait.OVERRIDE)
        && !member.is(Trait.STATIC)
        && !member.is(Trait.EXPLICIT)
        && isFirst(unit);
  }
}
