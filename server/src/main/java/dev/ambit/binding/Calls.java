package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds invocations. */
final class Calls {
  private final Binder binder;

  Calls(Binder binder) {
    this.binder = binder;
  }

  Value call(Expr.Call syntax) {
    if (isNameof(syntax)) {
      binder.expressions.bind(syntax.arguments().getFirst().value(), Use.Form.NAMEOF).finish(null);
      return new Value.Typed(
          binder.core(Known.STRING),
          new Constant(() -> lastName(syntax.arguments().getFirst().value())),
          null);
    }
    Value target = binder.expressions.callee(syntax);
    return call(target, arguments(syntax.arguments()));
  }

  private Value call(Value target, List<Arg> arguments) {
    if (target instanceof Callable group) {
      return group.call(new Invocation(group.typeArguments, arguments));
    }
    Type type = target.finish(null);
    Delegate delegate =
        type instanceof Type.FunctionPointer pointer
            ? Delegate.of(pointer, binder.environment)
            : Delegate.of(type);
    if (delegate == null) {
      Resolution.FAILED.finish(arguments);
      return new Value.Typed(
          type instanceof Type.Unknown || type == Type.Special.DYNAMIC
              ? Iteration.derived(type)
              : Type.UNKNOWN);
    }
    Invocation invocation = new Invocation(List.of(), arguments);
    binder.overloads.resolve(List.of(delegate.invoke()), invocation).finish(arguments);
    return new Value.Typed(invocation.isDynamic() ? Type.UNKNOWN : delegate.returned());
  }

  /** What {@code nameof} gives for a name; null for anything else. */
  static @Nullable String lastName(Expr operand) {
    return operand instanceof Expr.Member member
        ? member.name().text()
        : operand instanceof Expr.Identifier simple ? simple.name().text() : null;
  }

  private boolean isNameof(Expr.Call syntax) {
    if (!(syntax.target() instanceof Expr.Identifier simple)
        || !simple.name().text().equals("nameof")
        || syntax.arguments().size() != 1) {
      return false;
    }
    for (TypeSymbol type = binder.site().type(); type != null; type = type.container()) {
      if (binder.lookup(type.selfType(), "nameof", 0, Lookup.Want.INVOCABLE, null).succeeded()) {
        return false;
      }
    }
    Expr operand = syntax.arguments().getFirst().value();
    return binder.names.local("nameof") == null
        && (operand instanceof Expr.Identifier
            || operand instanceof Expr.Member
            || operand instanceof Expr.TypeName);
  }

  List<Arg> arguments(List<Argument> syntax) {
    int count = syntax.size();
    List<Arg> arguments = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Argument argument = syntax.get(i);
      Value value = binder.bind(argument.value());
      if (value instanceof Value.OfType || value instanceof Value.OfNamespace) {
        value = Value.Typed.UNKNOWN;
      }
      arguments.add(
          new Arg(
              argument.name() == null ? null : argument.name().text(), argument.refKind(), value));
    }
    return arguments;
  }

  /**
   * A call that the language makes, and has a complaint of its own for where the method is out of
   * reach.
   *
   * @param alone the compiler gives that complaint in place of the refusal, not beside it
   */
  @CanIgnoreReturnValue
  Type demand(
      Reference reference,
      List<Type> typeArguments,
      List<Arg> arguments,
      Complaint complaint,
      boolean alone) {
    int start = binder.recorder.position();
    Type result = invoke(reference, typeArguments, arguments);
    binder.recorder.restateSince(
        start,
        use ->
            use.name().equals(reference.name()) && use.isFault() && use.verdict().isDenied()
                ? reworded(use, complaint, alone)
                : List.of(use));
    return result;
  }

  private static List<Use> reworded(Use use, Complaint complaint, boolean alone) {
    if (use.fit() != Truth.YES) {
      return List.of(use.withheld(Withheld.Cause.OTHER_CODE));
    }
    Use unmet = use.with(Use.Status.UNMET, complaint);
    boolean overloaded =
        use.status() == Use.Status.MISBLAMED
            && use.passedOver().stream().anyMatch(rival -> !rival.symbol().is(Trait.STATIC));
    if (alone) {
      return List.of(overloaded ? use : unmet);
    }
    return overloaded || use.status() == Use.Status.REFUSED ? List.of(use, unmet) : List.of(unmet);
  }

  /** What stands for a call with no syntax of its own, such as an initializer's {@code Add}. */
  static Reference implied(Type receiver, Name name, Node blamed) {
    return new Reference(
        name,
        blamed,
        new Stretch(blamed.from(), blamed.to()),
        Use.Form.IMPLIED,
        new Receiver(null, receiver, false, null),
        false);
  }

  static Reference implied(Type receiver, String name, Node at) {
    return implied(receiver, new Name(name, at.from(), at.to()), at);
  }

  /** Binds a call with no syntax of its own. */
  @CanIgnoreReturnValue
  Type invoke(Reference reference, List<Type> typeArguments, List<Arg> arguments) {
    Receiver receiver = Objects.requireNonNull(reference.receiver());
    Type type = receiver.type();
    if (type instanceof Type.Unknown || type == Type.Special.DYNAMIC) {
      Resolution.FAILED.finish(arguments);
      binder.recorder.missing(reference.name(), type, null);
      return Iteration.derived(type);
    }
    Lookup lookup =
        binder.lookup(
            type, reference.name().text(), typeArguments.size(), Lookup.Want.INVOCABLE, type);
    MethodGroup.Reach reach =
        receiver.isType() ? MethodGroup.Reach.STATIC : MethodGroup.Reach.INSTANCE;
    Value target =
        lookup.succeeded() && !lookup.viable().getFirst().isMethod()
            ? binder.members.found(lookup, reference, List.of(), reach)
            : new MethodGroup(binder, lookup, reference, typeArguments, reach);
    return call(target, arguments).typeOrUnknown();
  }

  /** The same where the compiler may have spoken already, at that position or after it. */
  @CanIgnoreReturnValue
  Type invoke(Reference reference, List<Arg> arguments, int since) {
    return invoke(
        reference.doubting(binder.recorder.faultSince(since) ? Withheld.Cause.EARLIER_ERROR : null),
        List.of(),
        arguments);
  }
}
