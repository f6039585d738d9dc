package dev.ambit.binding;

import dev.ambit.symbols.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What overload resolution is asked.
 *
 * @param offset 1 where the first argument is the receiver of an extension, else 0
 * @param delegate what a method group is converted to; null for a call
 */
record Invocation(
    List<Type> typeArguments, List<Arg> arguments, int offset, @Nullable Delegate delegate) {
  Invocation(List<Type> typeArguments, List<Arg> arguments) {
    this(typeArguments, arguments, 0, null);
  }

  static Invocation converting(List<Type> typeArguments, Delegate delegate) {
    return new Invocation(typeArguments, delegate.arguments(), 0, delegate);
  }

  /** The same as a call of an extension. */
  Invocation on(Type receiver) {
    List<Arg> all = new ArrayList<>(arguments.size() + 1);
    all.add(new Arg(new Value.Typed(receiver)));
    all.addAll(arguments);
    return new Invocation(typeArguments, all, 1, delegate);
  }

  /** The same with another value for one argument. */
  Invocation with(int index, Value value) {
    List<Arg> all = new ArrayList<>(arguments);
    all.set(index, new Arg(all.get(index).name(), all.get(index).refKind(), value));
    return new Invocation(typeArguments, all, offset, delegate);
  }

  boolean isDynamic() {
    for (int i = 0; delegate == null && i < arguments.size(); i++) {
      if (arguments.get(i).value().type() == Type.Special.DYNAMIC) {
        return true;
      }
    }
    return false;
  }
}
