package dev.ambit.binding;

import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.TypeSyntax;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A local, parameter or range variable. */
public final class Variable {
  private final String name;
  private final @Nullable TypeSyntax written;
  private Type type;
  private @Nullable Constant constant;

  Variable(String name, Type type, @Nullable TypeSyntax written) {
    this.name = name;
    this.type = type;
    this.written = written;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** Its type as declared, which may be {@code var}; null where none is written. */
  public @Nullable TypeSyntax written() {
    return written;
  }

  /** Null unless it is a {@code const}. */
  @Nullable Constant constant() {
    return constant;
  }

  void makeConstant(Value value) {
    constant = Objects.requireNonNullElse(value.constant(), Constant.UNKNOWN).as(type);
  }

  /** An {@code out var} learns its type only once the call is resolved. */
  void infer(Type inferred) {
    type = Types.bounded(inferred);
  }
}
