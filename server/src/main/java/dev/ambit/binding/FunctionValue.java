package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or a method group: it has no type, but converts to delegates, and may have a natural
 * one.
 */
abstract class FunctionValue implements Value {
  final Binder binder;

  FunctionValue(Binder binder) {
    this.binder = binder;
  }

  abstract Truth fitsDelegate(Type target, Delegate delegate);

  /** The delegate type that it has where there is no target; null if it has none. */
  abstract @Nullable Type ownDelegate();

  /** Tells inference what passing it for that delegate implies. */
  abstract void infer(Delegate delegate, Inference inference);

  /** Infers from its result to the delegate's, once the delegate's parameter types are fixed. */
  abstract void inferResult(Delegate delegate, Inference inference);

  final @Nullable Type naturalType() {
    return binder.environment.languageVersion() < 100 ? null : ownDelegate();
  }

  @Override
  public final @Nullable Type type() {
    return null;
  }

  /** Whether its conversion to the target is that of its natural type. */
  final Truth goesByNaturalType(Type target) {
    if (Types.is(target, TypeSymbol.Kind.DELEGATE) || Types.is(target, Known.EXPRESSION_OF)) {
      return Truth.NO;
    }
    return !(target instanceof Type.Unknown)
        ? Truth.YES
        : isOpen() && naturalType() == null ? Truth.NO : Truth.MAYBE;
  }

  @Override
  public final Truth fits(Type target, Conversions conversions) {
    Delegate delegate = Delegate.of(target);
    if (delegate != null) {
      return fitsDelegate(target, delegate);
    }
    if (target instanceof Type.Unknown
        || Types.is(target, TypeSymbol.Kind.DELEGATE)
        || Types.is(target, Known.EXPRESSION_OF)) {
      return Truth.MAYBE;
    }
    boolean tree =
        this instanceof Lambda
            && target instanceof NamedType named
            && named.definition().namespace().equals(Known.EXPRESSION_OF.namespace())
            && (named.definition().name().equals("Expression")
                || named.definition().name().equals("LambdaExpression"));
    Truth base =
        tree ? Truth.YES : conversions.byReference(binder.core(Known.MULTICAST_DELEGATE), target);
    Type natural = base == Truth.NO ? null : naturalType();
    return natural == null ? Truth.NO : natural instanceof Type.Unknown ? Truth.MAYBE : base;
  }

  @Override
  public final void infer(Type parameter, Inference inference) {
    Delegate delegate = Delegate.of(parameter);
    if (delegate != null) {
      infer(delegate, inference);
      return;
    }
    Type open =
        Types.is(parameter, Known.EXPRESSION_OF) ? Types.parts(parameter).getFirst() : parameter;
    Type natural = open instanceof TypeParameter ? naturalType() : null;
    if (natural != null) {
      inference.function(natural, open);
    }
  }
}
