package dev.ambit.binding;

import dev.ambit.symbols.Type;
import dev.ambit.syntax.RefKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bound argument. */
record Arg(@Nullable String name, RefKind refKind, Value value) {
  Arg(Value value) {
    this(null, RefKind.NONE, value);
  }

  static List<Arg> of(List<Type> types) {
    List<Arg> arguments = new ArrayList<>(types.size());
    for (Type type : types) {
      arguments.add(new Arg(new Value.Typed(type)));
    }
    return arguments;
  }
}
