package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stretch;
import java.util.ArrayList;
import java.util.List;

/** Binds invocations and element accesses. */
final class Calls {
  private final Binder binder;

  Calls(Binder binder) {
    this.binder = binder;
  }

  Value call(Expr.Call syntax) {
    if (isNameof(syntax)) {
      binder.expressions.bind(syntax.arguments().get(0).value(), Use.Form.NAMEOF).finish(null);
      return Value.Typed.constant(binder.core(Known.STRING));
    }
    Value target = binder.expressions.callee(syntax);
    List<Arg> arguments = arguments(syntax.arguments());
    if (target instanceof Callable group) {
      return new Value.Typed(group.call(arguments));
    }
    Type type = target.finish(null);
    Delegate delegate = Delegate.of(type);
    Resolution resolution =
        delegate == null
            ? Resolution.FAILED
            : binder.overloads.resolve(List.of(delegate.invoke()), List.of(), arguments);
    resolution.finish(arguments);
    if (type instanceof Type.FunctionPointer pointer && !pointer.types().isEmpty()) {
      return new Value.Typed(pointer.types().get(pointer.types().size() - 1));
    }
    return new Value.Typed(
        delegate != null
            ? delegate.returned()
            : type instanceof Type.Unknown || type == Type.Special.DYNAMIC
                ? Iteration.derived(type)
                : Type.UNKNOWN);
  }

  private boolean isNameof(Expr.Call syntax) {
    if (!(syntax.target() instanceof Expr.Identifier simple)
        || !simple.name().text().equals("nameof")
        || syntax.arguments().size() != 1) {
      return false;
    }
    // Where a method has that name, an argument that is a name binds no worse than it would as a
    // value.
    Expr operand = syntax.arguments().get(0).value();
    return binder.names.local("nameof") == null
        && (operand instanceof Expr.Identifier
            || operand instanceof Expr.Member
            || operand instanceof Expr.TypeName);
  }

  List<Arg> arguments(List<Argument> syntax) {
    if (syntax.isEmpty()) {
      return List.of();
    }
    List<Arg> arguments = new ArrayList<>(syntax.size());
    for (int i = 0; i < syntax.size(); i++) {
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
   * An unknown type with no name behind it may come from an error, after which the compiler skips
   * an indexer.
   */
  private static boolean anyInError(List<Arg> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).value().type() instanceof Type.Unknown unknown
          && unknown.cause().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  static boolean anyDynamic(List<Arg> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).value() instanceof Value.Typed typed
          && typed.type() == Type.Special.DYNAMIC) {
        return true;
      }
    }
    return false;
  }

  /** A call that the language makes, and whose failure the compiler reports in other words. */
  @CanIgnoreReturnValue
  Type implied(Type receiver, String name, List<Arg> arguments, Node at) {
    Recorder.Mark mark = binder.recorder.mark();
    Type result = invoke(receiver, new Name(name, at.from(), at.to()), List.of(), arguments, true);
    binder.recorder.misblameSince(mark.uses(), name);
    return result;
  }

  /**
   * A call with no syntax of its own, such as an initializer's {@code Add} or a query's {@code
   * Select}.
   */
  @CanIgnoreReturnValue
  Type invoke(
      Type receiver, Name name, List<Type> typeArguments, List<Arg> arguments, boolean hushed) {
    if (receiver instanceof Type.Unknown || receiver == Type.Special.DYNAMIC) {
      Resolution.FAILED.finish(arguments);
      binder.recorder.missing(name, receiver, null);
      return Iteration.derived(receiver);
    }
    Lookup lookup =
        binder.lookup(receiver, name.text(), typeArguments.size(), Lookup.Want.INVOCABLE, receiver);
    Reference reference =
        new Reference(
            name, name, name, Use.Form.IMPLIED, new Receiver(null, receiver, false, null), hushed);
    return new MethodGroup(binder, lookup, reference, typeArguments, MethodGroup.Reach.INSTANCE)
        .call(arguments);
  }

  Value index(Expr.Index syntax, Use.Form form) {
    int start = binder.recorder.position();
    Value left = binder.expressions.link(syntax.target(), Use.Form.READ);
    Type found = left.finish(null);
    Type type = syntax.link() == Expr.Link.CONDITIONAL ? Types.withoutNullable(found) : found;
    List<Arg> arguments = arguments(syntax.arguments());
    Receiver receiver =
        new Receiver(
            syntax.target(),
            type,
            false,
            left instanceof Value.Typed typed ? typed.variable() : null);
    Name brackets = new Name(Member.INDEXER, syntax.target().to(), syntax.to());
    Reference reference =
        new Reference(
            brackets,
            syntax.link() == Expr.Link.CONDITIONAL ? brackets : syntax,
            syntax,
            form == Use.Form.CALL ? Use.Form.READ : form,
            receiver,
            binder.recorder.faultSince(start) || anyInError(arguments));
    return new Value.Typed(index(type, reference, arguments));
  }

  /** Resolves an element access, finishes its arguments, and gives the element's type. */
  Type index(Type type, Reference reference, List<Arg> arguments) {
    Type only = arguments.size() == 1 ? arguments.get(0).value().type() : null;
    if (!(type instanceof NamedType || type instanceof TypeParameter)) {
      Resolution.FAILED.finish(arguments);
      if (type instanceof Type.Array || type instanceof Type.Pointer) {
        return Types.is(only, Known.RANGE) ? type : Types.parts(type).get(0);
      }
      return type == Type.Special.DYNAMIC
          ? type
          : binder.recorder.missing(reference.name(), type, null);
    }
    Type inline = Iteration.inlineElement(type);
    if (inline != null) {
      Resolution.FAILED.finish(arguments);
      return Types.is(only, Known.RANGE)
          ? binder.environment.core(Known.SPAN, List.of(inline))
          : inline;
    }
    Lookup lookup = binder.lookup(type, Member.INDEXER, 0, Lookup.Want.ANY, reference.through());
    Resolution resolution = binder.overloads.resolve(lookup.viable(), List.of(), arguments);
    if (resolution.failed() && Types.is(only, Known.RANGE)) {
      Resolution.FAILED.finish(arguments);
      return slice(type, reference.syntax());
    }
    if (resolution.failed() && Types.is(only, Known.INDEX)) {
      Resolution.FAILED.finish(arguments);
      return index(type, reference, Arg.of(List.of(binder.core(Known.INT))));
    }
    if (resolution.failed() || (!resolution.isSure() && lookup.gap() != null)) {
      return failedIndex(type, lookup, reference, arguments);
    }
    boolean sure =
        resolution.candidates().size() == 1 && lookup.gap() == null && !anyDynamic(arguments);
    for (Candidate candidate : resolution.candidates()) {
      binder.members.record(
          candidate.hit(),
          lookup.passedOver(),
          reference,
          sure ? Use.Status.BOUND : Use.Status.POSSIBLE);
    }
    resolution.finish(arguments);
    return anyDynamic(arguments) ? Type.UNKNOWN : resolution.result();
  }

  /** The type of {@code e[a..b]} where no indexer takes a range. */
  Type slice(Type type, Node at) {
    if (type instanceof Type.Array || Types.is(type, Known.STRING) || Conversions.isSpan(type)) {
      return type;
    }
    return implied(
        type,
        "Slice",
        Arg.of(List.of(binder.core(Known.INT), binder.core(Known.INT))),
        new Stretch(at.from(), at.from()));
  }

  private Type failedIndex(Type type, Lookup lookup, Reference reference, List<Arg> arguments) {
    Resolution wanted = binder.overloads.resolve(lookup.refused(), List.of(), arguments);
    Resolution.FAILED.finish(arguments);
    if (lookup.refused().isEmpty() || (lookup.succeeded() && wanted.failed())) {
      return binder.recorder.missing(reference.name(), type, lookup.gap());
    }
    Hit first = lookup.refused().get(0);
    Hit meant = wanted.failed() ? first : wanted.candidates().get(0).hit();
    Use use =
        lookup.succeeded()
            ? reference.use(meant, lookup, Use.Status.MISBLAMED)
            : binder.members.refusal(
                lookup,
                meant.verdict().failsOnReceiver() == first.verdict().failsOnReceiver()
                    ? meant
                    : first,
                reference);
    binder.recorder.add(use.fitting(wanted.fit(use.symbol())));
    return Type.UNKNOWN;
  }
}
