package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the values of {@code return} go: to a known type, or, in a lambda on trial, into a list.
 *
 * @param values unfinished, and null where the type is known
 */
record Returns(Type target, @Nullable List<Value> values) {
  static Returns to(Type target) {
    return new Returns(target, null);
  }

  static Returns collected() {
    return new Returns(Type.UNKNOWN, new ArrayList<>(1));
  }

  /** What an {@code async} function that is declared to return that type really returns. */
  static Type awaited(Type declared) {
    if (declared instanceof NamedType named
        && !named.is(Known.ASYNC_ENUMERABLE_OF)
        && !named.is(Known.ASYNC_ENUMERATOR_OF)) {
      return named.arguments().size() == 1 ? named.arguments().getFirst() : Type.Special.VOID;
    }
    return declared;
  }

  void accept(Value value) {
    if (values == null) {
      value.finish(target);
    } else {
      values.add(value);
    }
  }
}
