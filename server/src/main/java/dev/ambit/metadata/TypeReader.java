package dev.ambit.metadata;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Variance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns shapes into types, where certain type parameters are in scope. For one thread. */
final class TypeReader {
  private static final int TUPLE_REST = 7;

  private final CompiledAssembly assembly;
  private final Metadata metadata;
  private final List<TypeParameter> ofType;
  private final List<TypeParameter> ofMethod;
  private Deque<String> tupleNames = new ArrayDeque<>(0);
  private Deque<Boolean> dynamicFlags = new ArrayDeque<>(0);

  TypeReader(CompiledAssembly assembly, List<TypeParameter> ofType, List<TypeParameter> ofMethod) {
    this.assembly = assembly;
    this.metadata = assembly.dll().metadata();
    this.ofType = ofType;
    this.ofMethod = ofMethod;
  }

  /** The type parameters of those rows. The reader is asked for only when a constraint is. */
  static List<TypeParameter> parameters(
      Metadata metadata, int[] rows, Supplier<TypeReader> reader) {
    List<TypeParameter> parameters = new ArrayList<>(rows.length);
    for (int row : rows) {
      int flags = metadata.get(Column.GENERIC_FLAGS, row);
      Variance variance =
          switch (flags & 3) {
            case 1 -> Variance.OUT;
            case 2 -> Variance.IN;
            default -> Variance.NONE;
          };
      parameters.add(
          new TypeParameter(
              metadata.string(Column.GENERIC_NAME, row),
              variance,
              bounds(flags, new CustomAttributes(metadata, Table.GENERIC_PARAM, row)),
              () -> reader.get().constraints(row)));
    }
    return List.copyOf(parameters);
  }

  /** The type of a {@link Coded#TYPE} index that stands in the given row. */
  Type type(int index, Table table, int row) {
    Shape shape =
        Coded.TYPE.table(index) == Table.TYPE_SPEC
            ? Shape.ofType(metadata.blob(Column.SPEC_SIGNATURE, Coded.TYPE.row(index)))
            : new Shape(Shape.CLASS, index, List.of());
    return type(shape, new CustomAttributes(metadata, table, row));
  }

  /** The attributes are those of what has the type: they hold tuple names and {@code dynamic}. */
  Type type(Shape shape, CustomAttributes attributes) {
    tupleNames = attributes.tupleNames();
    dynamicFlags = attributes.dynamicFlags();
    Type type = convert(shape);
    if (tupleNames.isEmpty()) {
      return type;
    }
    // Mono's compiler counts differently, and no names are better than the wrong ones.
    tupleNames.clear();
    dynamicFlags = attributes.dynamicFlags();
    return convert(shape);
  }

  private static Set<TypeParameter.Bound> bounds(int flags, CustomAttributes attributes) {
    Set<TypeParameter.Bound> bounds = EnumSet.noneOf(TypeParameter.Bound.class);
    if ((flags & 0x20) != 0) {
      bounds.add(TypeParameter.Bound.ALLOWS_REF_STRUCT);
    }
    if ((flags & 0x08) != 0) {
      bounds.add(TypeParameter.Bound.VALUE_TYPE);
      if (attributes.has("IsUnmanagedAttribute")) {
        bounds.add(TypeParameter.Bound.UNMANAGED);
      }
      return bounds;
    }
    if ((flags & 0x04) != 0) {
      bounds.add(TypeParameter.Bound.REFERENCE_TYPE);
    }
    if ((flags & 0x10) != 0) {
      bounds.add(TypeParameter.Bound.CONSTRUCTOR);
    }
    return bounds;
  }

  private List<Type> constraints(int parameter) {
    try {
      List<Type> types = new ArrayList<>();
      for (int row : metadata.find(Column.CONSTRAINT_OWNER, parameter)) {
        Type type = type(metadata.get(Column.CONSTRAINT_TYPE, row), Table.CONSTRAINT, row);
        if (!Types.is(type, Known.VALUE_TYPE)) {
          types.add(type);
        }
      }
      return List.copyOf(types);
    } catch (MalformedException _) {
      return List.of(Type.UNKNOWN);
    }
  }

  private Type convert(Shape shape) {
    boolean dynamic = !dynamicFlags.isEmpty() && dynamicFlags.remove();
    return switch (shape.code()) {
      case Shape.VOID -> Type.Special.VOID;
      case Shape.OBJECT -> dynamic ? Type.Special.DYNAMIC : assembly.scope().core(Known.OBJECT);
      case Shape.CLASS -> named(shape);
      case Shape.TYPE_PARAMETER -> parameter(ofType, shape.value());
      case Shape.METHOD_TYPE_PARAMETER -> parameter(ofMethod, shape.value());
      case Shape.ARRAY -> new Type.Array(convert(shape.inner()), shape.value());
      case Shape.POINTER -> new Type.Pointer(convert(shape.inner()));
      case Shape.BY_REF, Shape.REQUIRED_MODIFIER, Shape.OPTIONAL_MODIFIER -> convert(shape.inner());
      case Shape.FUNCTION_POINTER -> {
        List<Type> types = convertAll(shape.parts());
        Collections.rotate(types, -1);
        List<RefKind> refKinds =
            new ArrayList<>(shape.parts().stream().map(this::refKind).toList());
        Collections.rotate(refKinds, -1);
        yield new Type.FunctionPointer(types, refKinds, shape.value() != 0);
      }
      default -> {
        Known known = primitive(shape.code());
        yield known == null ? Type.UNKNOWN : assembly.scope().core(known);
      }
    };
  }

  /** In a function pointer, {@code in} and {@code out} are modifiers of the type. */
  private RefKind refKind(Shape shape) {
    if (shape.code() == Shape.REQUIRED_MODIFIER && shape.isByRef()) {
      return metadata.names(shape.value(), "System.Runtime.InteropServices", "OutAttribute")
          ? RefKind.OUT
          : RefKind.IN;
    }
    return shape.isModifier()
        ? refKind(shape.inner())
        : shape.isByRef() ? RefKind.REF : RefKind.NONE;
  }

  private List<Type> convertAll(List<Shape> shapes) {
    List<Type> types = new ArrayList<>(shapes.size());
    for (Shape shape : shapes) {
      types.add(convert(shape));
    }
    return types;
  }

  private Type named(Shape shape) {
    List<String> names = new ArrayList<>(0);
    for (int left = tupleNames.isEmpty() ? 0 : tupleSize(shape);
        left > 0 && !tupleNames.isEmpty();
        left--) {
      names.add(tupleNames.remove());
    }
    List<Type> arguments = convertAll(shape.parts());
    int row = Coded.TYPE.row(shape.value());
    Table table = Coded.TYPE.table(shape.value());
    if (row == 0 || table == Table.TYPE_SPEC) {
      return Type.UNKNOWN;
    }
    TypeSymbol definition =
        table == Table.TYPE_DEF ? assembly.definition(row) : assembly.reference(row);
    if (definition == null) {
      return new Type.Unknown(
          CompiledNames.withoutArity(
              metadata.string(table == Table.TYPE_DEF ? Column.TYPE_NAME : Column.REF_NAME, row)));
    }
    Type type = Types.construct(definition, arguments);
    return type instanceof Type.Tuple tuple && tuple.elements().size() == names.size()
        ? new Type.Tuple(tuple.elements(), names)
        : type;
  }

  /** The number of elements, those in its rest included; 0 for what is no tuple. */
  private int tupleSize(Shape shape) {
    int arity = shape.parts().size();
    if (shape.code() != Shape.CLASS
        || !metadata.names(shape.value(), "System", "ValueTuple`" + arity)) {
      return 0;
    }
    int rest = arity > TUPLE_REST ? tupleSize(shape.parts().get(TUPLE_REST)) : 0;
    return arity <= TUPLE_REST ? arity : rest == 0 ? 0 : TUPLE_REST + rest;
  }

  private static Type parameter(List<TypeParameter> parameters, int number) {
    return number < parameters.size() ? parameters.get(number) : Type.UNKNOWN;
  }

  private static @Nullable Known primitive(int code) {
    return switch (code) {
      case 0x02 -> Known.BOOL;
      case 0x03 -> Known.CHAR;
      case 0x04 -> Known.SBYTE;
      case 0x05 -> Known.BYTE;
      case 0x06 -> Known.SHORT;
      case 0x07 -> Known.USHORT;
      case 0x08 -> Known.INT;
      case 0x09 -> Known.UINT;
      case 0x0A -> Known.LONG;
      case 0x0B -> Known.ULONG;
      case 0x0C -> Known.FLOAT;
      case 0x0D -> Known.DOUBLE;
      case 0x0E -> Known.STRING;
      case 0x18 -> Known.NINT;
      case 0x19 -> Known.NUINT;
      default -> null;
    };
  }
}
