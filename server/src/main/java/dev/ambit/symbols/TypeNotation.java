package dev.ambit.symbols;

import dev.ambit.syntax.ReservedWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Types as C# writes them, without namespaces. */
public final class TypeNotation {
  private TypeNotation() {}

  public static String of(Type type) {
    if (type instanceof NamedType named) {
      return named(named);
    }
    if (type instanceof Type.Array array) {
      return of(array.element()) + "[" + ",".repeat(array.rank() - 1) + "]";
    }
    if (type instanceof Type.Pointer pointer) {
      return of(pointer.element()) + "*";
    }
    if (type instanceof Type.FunctionPointer pointer) {
      return "delegate*" + arguments(pointer.types());
    }
    if (type instanceof Type.Tuple tuple) {
      return "(" + list(tuple.elements()) + ")";
    }
    if (type instanceof Type.Anonymous anonymous) {
      return "new { " + String.join(", ", anonymous.names()) + " }";
    }
    if (type instanceof Type.Unknown unknown) {
      return unknown.cause().isEmpty() ? "?" : unknown.cause();
    }
    return type instanceof TypeParameter parameter
        ? escaped(parameter.name())
        : type.toString().toLowerCase(Locale.ROOT);
  }

  /** The type's name with its type parameters, without the types around it. */
  public static String simple(TypeSymbol type) {
    return escaped(type.name()) + arguments(type.typeParameters());
  }

  /** {@code <A, B>}, or nothing. */
  public static String arguments(List<? extends Type> types) {
    return types.isEmpty() ? "" : "<" + list(types) + ">";
  }

  private static String named(NamedType type) {
    Known known = type.definition().known();
    if (known == Known.NULLABLE) {
      return of(type.arguments().get(0)) + "?";
    }
    if (known != null && !known.keyword().isEmpty()) {
      return known.keyword();
    }
    NamedType outer = type.container();
    List<Type> all = type.arguments();
    return (outer == null ? "" : named(outer) + ".")
        + escaped(type.definition().name())
        + arguments(all.subList(all.size() - type.definition().arity(), all.size()));
  }

  private static String escaped(String name) {
    return ReservedWords.contains(name) ? "@" + name : name;
  }

  private static String list(List<? extends Type> types) {
    List<String> texts = new ArrayList<>();
    for (Type type : types) {
      texts.add(of(type));
    }
    return String.join(", ", texts);
  }
}
