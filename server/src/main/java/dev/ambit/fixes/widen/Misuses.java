package dev.ambit.fixes.widen;

import dev.ambit.binding.Overrides;
import dev.ambit.binding.Receiver;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.RefKind;
import org.jspecify.annotations.Nullable;

/** The uses that would still not compile if their member were in reach. */
final class Misuses {
  private Misuses() {}

  static boolean isOne(Use use) {
    return use.fit() == Truth.NO
        || (use.symbol() instanceof Member member
            && use.form() != Use.Form.NAMEOF
            && (cannotBeWritten(member, use) || hasWrongReceiver(member, use.receiver())));
  }

  private static boolean cannotBeWritten(Member member, Use use) {
    if (use.form() != Use.Form.WRITE && use.form() != Use.Form.READ_WRITE) {
      return false;
    }
    if (member.kind() == Member.Kind.FIELD) {
      return member.is(Trait.READONLY) || member.is(Trait.CONST);
    }
    if (member.kind() != Member.Kind.PROPERTY && member.kind() != Member.Kind.INDEXER) {
      return false;
    }
    Accessor setter = Overrides.setter(member);
    if (setter == null) {
      return !member.is(Trait.OVERRIDE) && member.signature().refKind() == RefKind.NONE;
    }
    // An initializer has no receiver of its own, and a constructor may set it on `this`.
    Expr target = use.receiver() == null ? null : use.receiver().syntax();
    return setter.kind() == Accessor.Kind.INIT
        && target != null
        && !(target instanceof Expr.This || target instanceof Expr.Base)
        && (use.syntax() instanceof Expr.Member || use.syntax() instanceof Expr.Index);
  }

  private static boolean hasWrongReceiver(Member member, @Nullable Receiver receiver) {
    Expr written = receiver == null ? null : receiver.syntax();
    if (receiver == null
        || written == null
        || member.kind() == Member.Kind.CONSTRUCTOR
        || member.kind() == Member.Kind.OPERATOR
        || member.is(Trait.EXTENSION_METHOD)
        || member.is(Trait.EXTENSION_MEMBER)) {
      return false;
    }
    // In `Color Color`, the name is the type or the value, as the member needs.
    boolean either =
        written instanceof Expr.Identifier name
            && receiver.type() instanceof NamedType type
            && type.definition().name().equals(name.name().text())
            && !receiver.isType();
    return !either && receiver.isType() != member.is(Trait.STATIC);
  }
}
