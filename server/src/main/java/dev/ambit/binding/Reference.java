package dev.ambit.binding;

import dev.ambit.access.Verdict;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member named in code, on its way to being a {@link Use}.
 *
 * @param doubt why no fault of it may be reported
 */
record Reference(
    Name name,
    Node blamed,
    Node syntax,
    Use.Form form,
    @Nullable Receiver receiver,
    Withheld.@Nullable Cause doubt,
    Expr.@Nullable Call call) {

  /**
   * @param hushed an error stands before it, and the compiler says no more
   */
  Reference(
      Name name,
      Node blamed,
      Node syntax,
      Use.Form form,
      @Nullable Receiver receiver,
      boolean hushed) {
    this(name, blamed, syntax, form, receiver, hushed ? Withheld.Cause.EARLIER_ERROR : null, null);
  }

  Use use(Hit hit, Lookup lookup, Use.Status status) {
    return use(hit, hit.verdict().isDenied() ? List.of() : lookup.passedOver(), status);
  }

  Use use(Hit hit, List<Verdict> passedOver, Use.Status status) {
    return use(hit, List.of(), passedOver, status);
  }

  Use use(Hit hit, List<Verdict> accessors, List<Verdict> passedOver, Use.Status status) {
    return hush(
        new Use(
            name,
            blamed,
            syntax,
            form,
            hit.symbol() instanceof AccessorMethod method ? method.property() : hit.symbol(),
            hit.owner(),
            receiver,
            hit.verdict(),
            accessors,
            passedOver,
            status,
            call,
            Truth.YES,
            null,
            null));
  }

  /** A use that the compiler words with that complaint. */
  Use use(Hit hit, Use.Status status, Complaint complaint) {
    return hush(use(hit, List.of(), Use.Status.BOUND).with(status, complaint));
  }

  private Use hush(Use use) {
    return doubt == null ? use : use.withheld(doubt);
  }

  boolean hushed() {
    return doubt != null;
  }

  /** The first doubt stands. */
  Reference doubting(Withheld.@Nullable Cause cause) {
    return doubt != null || cause == null
        ? this
        : new Reference(name, blamed, syntax, form, receiver, cause, call);
  }

  /**
   * For the errors that the compiler puts on the whole access, which starts anew after a {@code
   * ?.}.
   */
  Reference blamingWhole() {
    boolean conditional =
        (syntax instanceof Expr.Member member && member.link() == Expr.Link.CONDITIONAL)
            || (syntax instanceof Expr.Index index && index.link() == Expr.Link.CONDITIONAL);
    return conditional ? this : new Reference(name, syntax, syntax, form, receiver, doubt, call);
  }

  /** Whether an instance stands before the dot, so that extension methods apply. */
  boolean hasInstance() {
    return receiver != null
        && !receiver.isType()
        && !(syntax instanceof Expr.Identifier)
        && !(receiver.syntax() instanceof Expr.Base);
  }

  /** The type that the receiver rule judges. */
  @Nullable Type through() {
    return receiver == null
            || syntax instanceof Expr.Identifier
            || receiver.syntax() instanceof Expr.Base
        ? null
        : receiver.type();
  }
}
