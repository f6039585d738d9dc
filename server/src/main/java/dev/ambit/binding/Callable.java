package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A group of methods, which a call or a conversion to a delegate chooses from. */
abstract class Callable implements Value, Inference.Output {
  final Binder binder;

  Callable(Binder binder) {
    this.binder = binder;
  }

  abstract Resolution resolve(List<Arg> arguments);

  /** Resolves and records a call, finishes its arguments, and gives its result. */
  @CanIgnoreReturnValue
  abstract Type call(List<Arg> arguments);

  /** Records a mention that chooses no overload. */
  abstract void mention();

  /** The one method of the group; null if there are more, or may be. */
  abstract @Nullable Hit only();

  private Type naturalType() {
    Hit only = only();
    if (only == null || !only.member().typeParameters().isEmpty()) {
      return Type.UNKNOWN;
    }
    Signature signature = only.member().signature();
    return Delegate.natural(
        signature.parameters().stream().map(parameter -> only.apply(parameter.type())).toList(),
        only.apply(signature.type()),
        binder.environment);
  }

  /** Whether finding no overload proves that there is none. */
  abstract boolean isWhole();

  @Override
  public final @Nullable Type type() {
    return null;
  }

  @Override
  public final Truth fits(Type target, Conversions conversions) {
    Delegate delegate = Delegate.of(target);
    if (delegate == null) {
      return Delegate.mayTakeAnyFunction(target) ? Truth.MAYBE : Truth.NO;
    }
    Resolution resolution = resolve(delegate.arguments());
    if (resolution.failed()) {
      return isWhole() ? Truth.NO : Truth.MAYBE;
    }
    Truth returns = conversions.byReference(resolution.result(), delegate.returned());
    return resolution.isSure() ? returns : returns.and(Truth.MAYBE);
  }

  @Override
  public final void infer(Type parameter, Inference inference) {
    Delegate delegate = Delegate.of(parameter);
    if (delegate == null) {
      inference.lower(Type.UNKNOWN, parameter);
    } else {
      inference.later(this, delegate.inputs(), delegate.returned());
    }
  }

  @Override
  public final void inferResult(List<Type> inputs, Type returned, Inference inference) {
    Resolution resolution = resolve(Arg.of(inputs));
    if (!resolution.failed() || !isWhole()) {
      inference.lower(resolution.result(), returned);
    }
  }

  @Override
  public final Type finish(@Nullable Type target) {
    Delegate delegate = target == null ? null : Delegate.of(target);
    if (target == null || delegate == null) {
      mention();
      return target == null ? naturalType() : Type.UNKNOWN;
    }
    call(delegate.arguments());
    return target;
  }
}
