package dev.ambit.binding;

import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.TypeSyntax;
import org.jspecify.annotations.Nullable;

/** A local, parameter or range variable. */
public final class Variable {
  private final String name;
  private final @Nullable TypeSyntax written;
  private Type type;
  private boolean constant;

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

  boolean isConstant() {
    return constant;
  }

  void makeConstant() {
    constant = true;
  }

  /** An {@code out var} learns its type only once the call is resolved. */
  void infer(Type inferred) {
    type = Types.bounded(inferred);
  }
}
