package dev.ambit.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Building, substituting and comparing types. */
public final class Types {
  private static final int TUPLE_REST = 7;
  private static final int MAX_PARTS = 1000;

  private Types() {}

  /** The definition with those arguments; {@code ValueTuple} becomes a {@link Type.Tuple}. */
  public static Type construct(TypeSymbol definition, List<Type> arguments) {
    if (arguments.size() != definition.allTypeParameters().size()) {
      return new Type.Unknown(definition.name());
    }
    if (arguments.isEmpty()
        || !definition.name().equals("ValueTuple")
        || !definition.namespace().equals("System")) {
      return definition.with(arguments);
    }
    List<Type> elements = new ArrayList<>(arguments);
    if (elements.size() > TUPLE_REST && elements.get(TUPLE_REST) instanceof Type.Tuple rest) {
      elements.remove(TUPLE_REST);
      elements.addAll(rest.elements());
    }
    return new Type.Tuple(elements, Collections.nCopies(elements.size(), ""));
  }

  @SuppressWarnings("ReferenceEquality") // An unchanged type is the same object.
  public static Type substitute(
      Type type, List<TypeParameter> parameters, List<? extends Type> arguments) {
    if (type instanceof NamedType named) {
      List<Type> mapped = substituteAll(named.arguments(), parameters, arguments);
      return mapped == null ? type : new NamedType(named.definition(), mapped);
    }
    if (type instanceof TypeParameter) {
      int index = parameters.indexOf(type);
      return index < 0 ? type : arguments.get(index);
    }
    if (type instanceof Type.Array array) {
      Type element = substitute(array.element(), parameters, arguments);
      return element == array.element() ? type : new Type.Array(element, array.rank());
    }
    if (type instanceof Type.Tuple tuple) {
      List<Type> mapped = substituteAll(tuple.elements(), parameters, arguments);
      return mapped == null ? type : new Type.Tuple(mapped, tuple.names());
    }
    if (type instanceof Type.Pointer pointer) {
      return new Type.Pointer(substitute(pointer.element(), parameters, arguments));
    }
    if (type instanceof Type.FunctionPointer pointer) {
      List<Type> mapped = substituteAll(pointer.types(), parameters, arguments);
      return mapped == null
          ? type
          : new Type.FunctionPointer(mapped, pointer.refKinds(), pointer.unmanaged());
    }
    return type;
  }

  /** Null where nothing changes. */
  @SuppressWarnings("ReferenceEquality") // An unchanged type is the same object.
  private static @Nullable List<Type> substituteAll(
      List<Type> types, List<TypeParameter> parameters, List<? extends Type> arguments) {
    List<Type> mapped = null;
    for (int i = 0, count = types.size(); i < count; i++) {
      Type before = types.get(i);
      Type after = substitute(before, parameters, arguments);
      if (after != before) {
        mapped = mapped == null ? new ArrayList<>(types) : mapped;
        mapped.set(i, after);
      }
    }
    return mapped;
  }

  /** The types that this one is built from, one level down. */
  public static List<Type> parts(Type type) {
    if (type instanceof NamedType named) {
      return named.arguments();
    }
    if (type instanceof Type.Array array) {
      return List.of(array.element());
    }
    if (type instanceof Type.Tuple tuple) {
      return tuple.elements();
    }
    if (type instanceof Type.Pointer pointer) {
      return List.of(pointer.element());
    }
    if (type instanceof Type.FunctionPointer pointer) {
      return pointer.types();
    }
    return type instanceof Type.Anonymous anonymous ? anonymous.types() : List.of();
  }

  /**
   * The type, or unknown if it is huge: inference can double a type at each step, and no walk over
   * it would end.
   */
  public static Type bounded(Type type) {
    return spend(type, MAX_PARTS) < 0 ? Type.UNKNOWN : type;
  }

  private static int spend(Type type, int budget) {
    int left = budget - 1;
    List<Type> parts = parts(type);
    for (int i = 0; i < parts.size() && left >= 0; i++) {
      left = spend(parts.get(i), left);
    }
    return left;
  }

  @SuppressWarnings("ReferenceEquality") // Identity is the quick answer.
  public static boolean mentions(Type type, Type part) {
    if (type == part) {
      return true;
    }
    List<Type> parts = parts(type);
    for (int i = 0; i < parts.size(); i++) {
      if (mentions(parts.get(i), part)) {
        return true;
      }
    }
    return false;
  }

  /** Identity conversion: tuple names, and {@code dynamic} against {@code object}, do not count. */
  @SuppressWarnings("ReferenceEquality") // Identity is the quick answer.
  public static Truth same(Type a, Type b) {
    if (a instanceof Type.Unknown || b instanceof Type.Unknown) {
      return Truth.MAYBE;
    }
    if (a == b) {
      return Truth.YES;
    }
    if (!sameShape(a, b)) {
      return Truth.of(
          (a == Type.Special.DYNAMIC && is(b, Known.OBJECT))
              || (b == Type.Special.DYNAMIC && is(a, Known.OBJECT)));
    }
    List<Type> left = parts(a);
    List<Type> right = parts(b);
    Truth result = Truth.of(left.size() == right.size());
    for (int i = 0; i < left.size() && result != Truth.NO; i++) {
      result = result.and(same(left.get(i), right.get(i)));
    }
    return result;
  }

  /** Like {@link #same}, but in declarations two unresolved types that are spelled alike agree. */
  public static Truth sameAsWritten(Type a, Type b) {
    if (a instanceof Type.Unknown left && b instanceof Type.Unknown right) {
      return left.named() && right.named() && left.cause().equals(right.cause())
          ? Truth.YES
          : Truth.MAYBE;
    }
    Truth result = same(a, b);
    if (result != Truth.MAYBE || !sameShape(a, b)) {
      return result;
    }
    result = Truth.YES;
    for (int i = 0; i < parts(a).size(); i++) {
      result = result.and(sameAsWritten(parts(a).get(i), parts(b).get(i)));
    }
    return result;
  }

  /** Whether the two are alike but for their {@link #parts}. */
  public static boolean sameShape(Type a, Type b) {
    if (a instanceof NamedType left) {
      return b instanceof NamedType right && left.definition().sameAs(right.definition());
    }
    if (a instanceof Type.Array left) {
      return b instanceof Type.Array right && left.rank() == right.rank();
    }
    if (a instanceof Type.Anonymous left) {
      return b instanceof Type.Anonymous right && left.names().equals(right.names());
    }
    if (a instanceof Type.FunctionPointer left) {
      return b instanceof Type.FunctionPointer right
          && left.unmanaged() == right.unmanaged()
          && left.refKinds().equals(right.refKinds());
    }
    boolean compound = a instanceof Type.Tuple || a instanceof Type.Pointer;
    return compound && a.getClass() == b.getClass() && parts(a).size() == parts(b).size();
  }

  public static boolean is(@Nullable Type type, Known known) {
    return type instanceof NamedType named && named.is(known);
  }

  public static boolean is(@Nullable Type type, TypeSymbol.Kind kind) {
    return type instanceof NamedType named && named.definition().kind() == kind;
  }

  /** {@code T} for {@code Nullable<T>}, else the type itself. */
  public static Type withoutNullable(Type type) {
    return type instanceof NamedType named && named.is(Known.NULLABLE)
        ? named.arguments().getFirst()
        : type;
  }

  public static boolean isValueType(Type type) {
    if (type instanceof TypeParameter parameter) {
      return parameter.has(TypeParameter.Bound.VALUE_TYPE);
    }
    return type instanceof Type.Tuple
        || is(type, TypeSymbol.Kind.STRUCT)
        || is(type, TypeSymbol.Kind.ENUM);
  }
}
