package dev.ambit.symbols;

import dev.ambit.syntax.ReservedWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Types as C# writes them, without namespaces. */
public final class TypeNotation {
  private TypeNotation() {}

  public static String of(Type type) {
    return switch (type) {
      case NamedType named -> named(named);
      case Type.Array array -> of(array.element()) + "[" + ",".repeat(array.rank() - 1) + "]";
      case Type.Pointer pointer -> of(pointer.element()) + "*";
      case Type.FunctionPointer pointer -> "delegate*" + arguments(pointer.types());
      case Type.Tuple tuple -> "(" + list(tuple.elements()) + ")";
      case Type.Anonymous anonymous -> "new { " + String.join(", ", anonymous.names()) + " }";
      case Type.Unknown unknown -> unknown.cause().isEmpty() ? "?" : unknown.cause();
      case TypeParameter parameter -> escaped(parameter.name());
      case Type.Special special -> special.name().toLowerCase(Locale.ROOT);
    };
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
      return of(type.arguments().getFirst()) + "?";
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
