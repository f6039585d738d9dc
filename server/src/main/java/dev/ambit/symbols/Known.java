package dev.ambit.symbols;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The library types that the language itself relies on. */
public enum Known {
  OBJECT("Object", "object"),
  STRING("String", "string"),
  BOOL("Boolean", "bool"),
  CHAR("Char", "char"),
  SBYTE("SByte", "sbyte"),
  BYTE("Byte", "byte"),
  SHORT("Int16", "short"),
  USHORT("UInt16", "ushort"),
  INT("Int32", "int"),
  UINT("UInt32", "uint"),
  LONG("Int64", "long"),
  ULONG("UInt64", "ulong"),
  NINT("IntPtr", "nint"),
  NUINT("UIntPtr", "nuint"),
  FLOAT("Single", "float"),
  DOUBLE("Double", "double"),
  DECIMAL("Decimal", "decimal"),
  VALUE_TYPE("System", "ValueType", 0),
  ENUM("System", "Enum", 0),
  ARRAY("System", "Array", 0),
  DELEGATE("System", "Delegate", 0),
  MULTICAST_DELEGATE("System", "MulticastDelegate", 0),
  ATTRIBUTE("System", "Attribute", 0),
  TYPE("System", "Type", 0),
  INDEX("System", "Index", 0),
  RANGE("System", "Range", 0),
  NULLABLE("System", "Nullable", 1),
  SPAN("System", "Span", 1),
  READ_ONLY_SPAN("System", "ReadOnlySpan", 1),
  EQUATABLE("System", "IEquatable", 1),
  FORMATTABLE("System", "IFormattable", 0),
  FORMATTABLE_STRING("System", "FormattableString", 0),
  STRING_BUILDER("System.Text", "StringBuilder", 0),
  ENUMERABLE("System.Collections", "IEnumerable", 0),
  ENUMERABLE_OF("System.Collections.Generic", "IEnumerable", 1),
  ENUMERATOR_OF("System.Collections.Generic", "IEnumerator", 1),
  COLLECTION_OF("System.Collections.Generic", "ICollection", 1),
  LIST_OF("System.Collections.Generic", "IList", 1),
  READ_ONLY_COLLECTION_OF("System.Collections.Generic", "IReadOnlyCollection", 1),
  READ_ONLY_LIST_OF("System.Collections.Generic", "IReadOnlyList", 1),
  ASYNC_ENUMERABLE_OF("System.Collections.Generic", "IAsyncEnumerable", 1),
  ASYNC_ENUMERATOR_OF("System.Collections.Generic", "IAsyncEnumerator", 1),
  TASK("System.Threading.Tasks", "Task", 0),
  TASK_OF("System.Threading.Tasks", "Task", 1),
  VALUE_TASK("System.Threading.Tasks", "ValueTask", 0),
  VALUE_TASK_OF("System.Threading.Tasks", "ValueTask", 1),
  EXPRESSION_OF("System.Linq.Expressions", "Expression", 1);

  private static final List<Known> ALL = List.of(values());
  private static final Map<String, Known> BY_KEYWORD = byKeyword();

  private final String namespace;
  private final String typeName;
  private final int arity;
  private final String keyword;

  Known(String typeName, String keyword) {
    this("System", typeName, 0, keyword);
  }

  Known(String namespace, String typeName, int arity) {
    this(namespace, typeName, arity, "");
  }

  Known(String namespace, String typeName, int arity, String keyword) {
    this.namespace = namespace;
    this.typeName = typeName;
    this.arity = arity;
    this.keyword = keyword;
  }

  public static @Nullable Known ofKeyword(String keyword) {
    return BY_KEYWORD.get(keyword);
  }

  static @Nullable Known of(String namespace, String name, int arity) {
    if (namespace.startsWith("System")) {
      for (Known known : ALL) {
        if (known.arity == arity
            && known.typeName.equals(name)
            && known.namespace.equals(namespace)) {
          return known;
        }
      }
    }
    return null;
  }

  private static Map<String, Known> byKeyword() {
    Map<String, Known> map = new HashMap<>();
    for (Known known : ALL) {
      if (!known.keyword.isEmpty()) {
        map.put(known.keyword, known);
      }
    }
    return map;
  }

  public String namespace() {
    return namespace;
  }

  public String typeName() {
    return typeName;
  }

  public int arity() {
    return arity;
  }

  /** The C# keyword, or empty. */
  public String keyword() {
    return keyword;
  }
}
