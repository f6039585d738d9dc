package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A member in reach, where one that is out of reach would have hidden it. If only that one suits
 * what is done with it, that one was meant.
 */
record Shadowed(
    Value visible, Hit found, Hit hider, Lookup lookup, Reference reference, Binder binder)
    implements Value {
  /** The value, wrapped if the lookup passed such a member over. */
  static Value of(Value visible, Lookup lookup, Reference reference, Binder binder) {
    if (lookup.refused().isEmpty()
        || reference.form() == Use.Form.CALL
        || reference.form() == Use.Form.NAMEOF) {
      return visible;
    }
    return of(visible, lookup.viable().getFirst(), lookup, reference, binder);
  }

  private static Value of(
      Value visible, Hit found, Lookup lookup, Reference reference, Binder binder) {
    Hit hider = lookup.refused().getFirst();
    Receiver receiver = reference.receiver();
    boolean hides =
        hider.symbol() instanceof Member member
            && (hider.isMethod()
                ? !found.isMethod() && reference.form() == Use.Form.READ
                : member.kind() != Member.Kind.EVENT
                    && Misblames.hasAccessorsFor(member, reference.form()))
            && !found.outranks(hider)
            && (reference.syntax() instanceof Expr.Identifier
                || (receiver != null && receiver.isType() == hider.isStatic()))
            && Misblames.hasOneObstacle(hider, binder)
            && Misblames.hasInstanceFor(hider, reference, binder);
    return hides
        ? new Shadowed(visible, found, hider, lookup, reference.doubting(lookup.doubt()), binder)
        : visible;
  }

  /** A type's name before a dot, where a base's field or property of that name was passed over. */
  static @Nullable Shadowed ofType(Value.OfType named, Expr.Identifier simple, Binder binder) {
    TypeSymbol self = binder.site().type();
    if (self == null
        || named.doubtful()
        || !(named.type() instanceof NamedType type)
        || !simple.typeArguments().isEmpty()) {
      return null;
    }
    Lookup lookup = binder.lookup(self.selfType(), simple.name().text(), 0, Lookup.Want.ANY, null);
    if (lookup.succeeded() || lookup.refused().isEmpty()) {
      return null;
    }
    Hit found =
        new Hit(
            type.definition(),
            type.container(),
            AccessRule.check(type.definition(), binder.site(), null));
    Reference reference =
        new Reference(
            simple.name(),
            simple,
            simple,
            Use.Form.READ,
            new Receiver(null, self.selfType(), false, null),
            false);
    return of(named, found, lookup, reference, binder) instanceof Shadowed shadowed
        ? shadowed
        : null;
  }

  /** What it would be if the other were in reach. */
  Value hidden() {
    Member member = hider.member();
    if (hider.isMethod()) {
      return new MethodGroup(
          binder, lookup.only(hider), reference, List.of(), MethodGroup.Reach.EITHER);
    }
    return new Typed(
        hider.apply(member.signature().type()),
        member.is(Trait.CONST) ? binder.constants.of(member) : null,
        null);
  }

  /** Whether only the language's own operators can apply to it. */
  boolean isPlain() {
    Type type = type();
    return type == null || PredefinedOperators.isPlain(type);
  }

  void blame(Complaint complaint) {
    Use use =
        reference
            .use(hider, List.of(found.verdict()), Use.Status.MISBLAMED)
            .with(Use.Status.MISBLAMED, complaint);
    Withheld.Cause doubt = reference.doubt();
    binder.recorder.add(doubt == null ? use : use.withheld(doubt));
  }

  /** A member that only the hidden one's type has, and then it was meant; else null. */
  @Nullable Value member(Lookup missing, Reference access, List<TypeSyntax> typeArguments) {
    Type type = hidden().type();
    if (type == null
        || (missing.succeeded()
            && (!(visible instanceof OfType) || Hit.anyStatic(missing.viable())))
        || !missing.refused().isEmpty()
        || !missing.isWhole()
        || binder.extensions.mayExtend(access)
        || binder.extensions.mayBeUnseen(access)) {
      return null;
    }
    Complaint complaint =
        !(visible instanceof OfType)
            ? Complaint.NO_SUCH_INSTANCE_MEMBER
            : missing.succeeded() ? Complaint.NEEDS_INSTANCE : Complaint.NO_SUCH_MEMBER;
    Lookup there =
        binder.lookup(
            type,
            missing.name(),
            typeArguments.size(),
            access.form() == Use.Form.CALL ? Lookup.Want.INVOCABLE : Lookup.Want.ANY,
            type);
    Hit first = there.succeeded() ? there.viable().getFirst() : null;
    if (first == null
        || first.isStatic()
        || !(first.isMethod()
            ? access.form() == Use.Form.CALL
            : Misblames.hasAccessorsFor(first.member(), access.form()))) {
      return null;
    }
    if (first.isMethod()) {
      return new MethodGroup(
              binder,
              there,
              access,
              binder.types.types(typeArguments, binder.context),
              MethodGroup.Reach.INSTANCE)
          .telling(chosen -> {
            if (chosen != Truth.MAYBE) {
              blame(complaint);
            }
          });
    }
    blame(complaint);
    return Typed.UNKNOWN;
  }

  /** Assigns a value to it, and finishes both. */
  Value assign(Value value) {
    Type type = visible.finish(null);
    Complaint complaint = readOnly();
    if (complaint == null && binder.conversions.implicit(value, type) == Truth.NO) {
      complaint = mismatch(value.type(), type);
    }
    if (complaint != null
        && binder.conversions.implicit(value, hidden().typeOrUnknown()) == Truth.YES) {
      blame(complaint);
    }
    value.finish(complaint == null ? type : Type.UNKNOWN);
    return new Typed(complaint == null ? type : Type.UNKNOWN);
  }

  /** Its own type may assign it in a constructor, and a property may return a reference. */
  private @Nullable Complaint readOnly() {
    Member member = found.member();
    if (Objects.equals(member.container(), binder.site().type())
        || member.signature().refKind() != RefKind.NONE) {
      return null;
    }
    if (member.kind() == Member.Kind.PROPERTY) {
      return Overrides.setter(member) == null && !member.is(Trait.OVERRIDE)
          ? Complaint.READ_ONLY_PROPERTY
          : null;
    }
    return member.kind() == Member.Kind.FIELD && member.is(Trait.READONLY)
        ? Complaint.READ_ONLY_FIELD
        : null;
  }

  private Complaint mismatch(@Nullable Type from, Type to) {
    boolean castable =
        from != null
            && (binder.conversions.standard(to, from) == Truth.YES
                || (PredefinedOperators.isNumberOrEnum(from)
                    && PredefinedOperators.isNumberOrEnum(to)));
    return castable ? Complaint.NEEDS_CAST : Complaint.NO_CONVERSION;
  }

  @Override
  public @Nullable Type type() {
    return visible.type();
  }

  @Override
  public @Nullable Constant constant() {
    return visible.constant();
  }

  @Override
  public Truth fits(Type target, Conversions conversions) {
    return visible.fits(target, conversions);
  }

  @Override
  public Truth fitsOperand(Type operand, Conversions conversions) {
    return visible.fitsOperand(operand, conversions);
  }

  @Override
  public void infer(Type parameter, Inference inference) {
    visible.infer(parameter, inference);
  }

  @Override
  public Type finish(@Nullable Type target) {
    if (target != null
        && binder.conversions.implicit(visible, target) == Truth.NO
        && binder.conversions.implicit(hidden(), target) == Truth.YES) {
      blame(found.isMethod() ? Complaint.GROUP_FOR_NO_DELEGATE : mismatch(type(), target));
      return visible.finish(Type.UNKNOWN);
    }
    return visible.finish(target);
  }
}
