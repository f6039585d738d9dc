package dev.ambit.symbols;

import dev.ambit.syntax.RefKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as code uses it. Compare two with {@link Types#same}. */
public sealed interface Type
    permits NamedType,
        TypeParameter,
        Type.Array,
        Type.Pointer,
        Type.FunctionPointer,
        Type.Tuple,
        Type.Anonymous,
        Type.Unknown,
        Type.Special {
  Unknown UNKNOWN = Unknown.because("");

  record Array(Type element, int rank) implements Type {}

  record Pointer(Type element) implements Type {}

  /** The parameter types, then the return type, each with its way of passing. */
  record FunctionPointer(List<Type> types, List<RefKind> refKinds, boolean unmanaged)
      implements Type {}

  /** The names are as many as the elements, and empty where an element has none. */
  record Tuple(List<Type> elements, List<String> names) implements Type {}

  record Anonymous(List<Type> types, List<String> names) implements Type {}

  /**
   * What could not be resolved. It never yields a diagnostic.
   *
   * @param cause the name that failed to resolve, or empty
   * @param named it is the very type of that name, rather than something that hangs on it
   * @param refused the type that was named, where it is only out of reach; the compiler still looks
   *     members up in it
   */
  record Unknown(String cause, boolean named, @Nullable NamedType refused) implements Type {
    public Unknown(String name) {
      this(name, true, null);
    }

    /** The type of something that hangs on an unresolved name. */
    public static Unknown because(String cause) {
      return new Unknown(cause, false, null);
    }
  }

  enum Special implements Type {
    VOID,
    DYNAMIC
  }
}
