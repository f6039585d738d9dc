package dev.ambit.binding;

import dev.ambit.access.Verdict;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member named in code, on its way to being a {@link Use}.
 *
 * @param hushed an error stands in its receiver, and the compiler says no more about it
 */
record Reference(
    Name name,
    Node blamed,
    Node syntax,
    Use.Form form,
    @Nullable Receiver receiver,
    boolean hushed,
    Expr.@Nullable Call call) {
  Reference(
      Name name,
      Node blamed,
      Node syntax,
      Use.Form form,
      @Nullable Receiver receiver,
      boolean hushed) {
    this(name, blamed, syntax, form, receiver, hushed, null);
  }

  Use use(Hit hit, Lookup lookup, Use.Status status) {
    return use(hit, hit.verdict().isDenied() ? List.of() : lookup.passedOver(), status);
  }

  Use use(Hit hit, List<Verdict> passedOver, Use.Status status) {
    return new Use(
        name,
        blamed,
        syntax,
        form,
        hit.symbol(),
        hit.owner(),
        receiver,
        hit.verdict(),
        List.of(),
        passedOver,
        hush(status),
        call);
  }

  Reference silenced() {
    return new Reference(name, blamed, syntax, form, receiver, true, call);
  }

  /**
   * For the errors that the compiler puts on the whole access, which starts anew after a {@code
   * ?.}.
   */
  Reference blamingWhole() {
    boolean conditional =
        (syntax instanceof Expr.Member member && member.link() == Expr.Link.CONDITIONAL)
            || (syntax instanceof Expr.Index index && index.link() == Expr.Link.CONDITIONAL);
    return conditional ? this : new Reference(name, syntax, syntax, form, receiver, hushed, call);
  }

  Use.Status hush(Use.Status status) {
    return hushed && status.isFault() ? Use.Status.SILENCED : status;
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
