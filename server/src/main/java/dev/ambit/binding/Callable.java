package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A group of methods, which a call or a conversion to a delegate chooses from. */
abstract class Callable extends FunctionValue {
  final List<Type> typeArguments;

  Callable(Binder binder, List<Type> typeArguments) {
    super(binder);
    this.typeArguments = typeArguments;
  }

  abstract Resolution resolve(Invocation invocation);

  /** Resolves and records a call or a conversion, finishes its arguments, and gives its result. */
  @CanIgnoreReturnValue
  abstract Value call(Invocation invocation);

  /** Records a mention that chooses no overload. */
  abstract void mention();

  /** The one method of the group; null if there are more, or may be. */
  abstract @Nullable Hit only();

  /** Whether finding no overload proves that there is none. */
  abstract boolean isWhole();

  @Override
  final Type ownDelegate() {
    Hit only = only();
    if (only == null || only.member().typeParameters().size() != typeArguments.size()) {
      return Type.UNKNOWN;
    }
    Signature declared = only.member().signature();
    UnaryOperator<Type> closed =
        type -> Types.substitute(only.apply(type), only.member().typeParameters(), typeArguments);
    List<Signature.Param> parameters = new ArrayList<>();
    for (Signature.Param each : Form.of(only, 0).parameters()) {
      parameters.add(
          new Signature.Param(
              each.name(),
              closed.apply(each.type()),
              each.refKind(),
              each.optional(),
              each.isParams()));
    }
    return Delegate.natural(
        Signature.returning(closed.apply(declared.type()), declared.refKind(), parameters),
        binder.environment);
  }

  @Override
  final Truth fitsDelegate(Type target, Delegate delegate) {
    Resolution resolution = resolve(Invocation.converting(typeArguments, delegate));
    if (resolution.failed()) {
      return isWhole() ? Truth.NO : Truth.MAYBE;
    }
    // A conversion that exists, but is an error if chosen, must not displace another.
    Candidate first = resolution.candidates().getFirst();
    boolean sure =
        resolution.candidates().size() == 1
            && !Types.is(target, Known.EXPRESSION_OF)
            && first.applicable().and(delegate.suppliesParametersOf(first, binder.conversions))
                == Truth.YES;
    return sure ? Truth.YES : Truth.MAYBE;
  }

  @Override
  final void infer(Delegate delegate, Inference inference) {
    inference.later(this, delegate, delegate.inputs());
  }

  @Override
  final void inferResult(Delegate delegate, Inference inference) {
    Resolution resolution = resolve(Invocation.converting(typeArguments, delegate));
    if (!resolution.failed() || !isWhole()) {
      inference.lower(resolution.result(), delegate.returned());
    }
  }

  @Override
  public final Type finish(@Nullable Type target) {
    Delegate delegate = target == null ? null : Delegate.of(target);
    if (target == null || delegate == null) {
      mention();
      return target == null ? ownDelegate() : Type.UNKNOWN;
    }
    call(Invocation.converting(typeArguments, delegate));
    return target;
  }

  /** {@code &M}, which converts to a function pointer as {@code M} does to a delegate. */
  record Address(Callable group) implements Value {
    @Override
    public @Nullable Type type() {
      return null;
    }

    private @Nullable Delegate shapeOf(@Nullable Type type) {
      return type instanceof Type.FunctionPointer pointer
          ? Delegate.of(pointer, group.binder.environment)
          : null;
    }

    /** Calling conventions are not modelled. */
    @Override
    public Truth fits(Type target, Conversions conversions) {
      return target instanceof Type.FunctionPointer || target instanceof Type.Unknown
          ? Truth.MAYBE
          : Truth.NO;
    }

    @Override
    public void infer(Type parameter, Inference inference) {
      Delegate shape = shapeOf(parameter);
      if (shape != null) {
        group.infer(shape, inference);
      }
    }

    @Override
    public Type finish(@Nullable Type target) {
      Delegate shape = shapeOf(target);
      Invocation invocation =
          shape == null ? null : Invocation.converting(group.typeArguments, shape);
      if (invocation == null || group.resolve(invocation).failed()) {
        group.mention();
      } else {
        group.call(invocation);
      }
      return target == null ? Type.UNKNOWN : target;
    }
  }
}
