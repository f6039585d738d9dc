package dev.ambit.metadata;

import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.RefKind;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the signatures of the members that one row of types declares. */
final class SignatureReader {
  private static final int IN = 1;
  private static final int OUT = 2;
  private static final int OPTIONAL = 0x10;

  private final Metadata metadata;
  private final TypeReader types;
  private final int declaringRow;

  SignatureReader(Metadata metadata, TypeReader types, int declaringRow) {
    this.metadata = metadata;
    this.types = types;
    this.declaringRow = declaringRow;
  }

  Signature field(int row) {
    Shape shape = Shape.ofField(metadata.blob(Column.FIELD_SIGNATURE, row));
    return new Signature(
        types.type(shape, new CustomAttributes(metadata, Table.FIELD, row)), List.of());
  }

  Signature event(int row) {
    return new Signature(
        types.type(metadata.get(Column.EVENT_TYPE, row), Table.EVENT, row), List.of());
  }

  /** The value of an integer constant; null for any other field. */
  @Nullable BigInteger constant(int field) {
    for (int row :
        metadata.find(Column.CONSTANT_OWNER, Coded.HAS_CONSTANT.of(Table.FIELD, field))) {
      // From bool to ulong, by ECMA-335 II.23.1.16: the even codes after char are signed.
      int code = metadata.get(Column.CONSTANT_TYPE, row) & 0xFF;
      Blob value = metadata.blob(Column.CONSTANT_VALUE, row);
      if (code >= 0x02 && code <= 0x0B && value.remaining() > 0) {
        return value.integer(value.remaining(), code > 0x03 && code % 2 == 0);
      }
    }
    return null;
  }

  Signature method(int row) {
    List<Shape> shapes = Shape.ofMethod(metadata.blob(Column.METHOD_SIGNATURE, row));
    int[] params = paramRows(row, shapes.size());
    return signature(shapes, new CustomAttributes(metadata, Table.PARAM, params[0]), params);
  }

  /** Only an accessor has the names and attributes of an indexer's parameters. */
  Signature property(int row, int accessor) {
    List<Shape> shapes = Shape.ofMethod(metadata.blob(Column.PROPERTY_SIGNATURE, row));
    return signature(
        shapes,
        new CustomAttributes(metadata, Table.PROPERTY, row),
        paramRows(accessor, shapes.size()));
  }

  private Signature signature(List<Shape> shapes, CustomAttributes ofResult, int[] params) {
    return Signature.returning(
        types.type(shapes.getFirst(), ofResult),
        shapes.getFirst().isByRef() ? refKind(0, ofResult) : RefKind.NONE,
        parameters(shapes, params));
  }

  /** The interface whose member a method implements explicitly. */
  Type implemented(int method) {
    for (int row : metadata.find(Column.IMPL_OWNER, declaringRow)) {
      if (metadata.get(Column.IMPL_BODY, row) == Coded.METHOD_OR_REF.of(Table.METHOD, method)) {
        int declaration = metadata.get(Column.IMPL_DECLARATION, row);
        return types.type(
            metadata.declaringType(Coded.METHOD_OR_REF, declaration), Table.TYPE_DEF, 0);
      }
    }
    return Type.UNKNOWN;
  }

  /** The row for the return value and for each parameter, or 0 where there is none. */
  private int[] paramRows(int method, int count) {
    int[] rows = new int[count];
    Metadata.Rows params = metadata.list(Column.METHOD_PARAMS, method, Table.PARAM);
    for (int row = params.start(); row < params.end(); row++) {
      int number = metadata.get(Column.PARAM_NUMBER, row);
      if (number < count) {
        rows[number] = row;
      }
    }
    return rows;
  }

  private List<Signature.Param> parameters(List<Shape> shapes, int[] rows) {
    Signature.Param[] parameters = new Signature.Param[shapes.size() - 1];
    for (int i = 1; i < shapes.size(); i++) {
      int flags = rows[i] == 0 ? 0 : metadata.get(Column.PARAM_FLAGS, rows[i]);
      CustomAttributes attributes = new CustomAttributes(metadata, Table.PARAM, rows[i]);
      parameters[i - 1] =
          new Signature.Param(
              rows[i] == 0 ? "" : metadata.string(Column.PARAM_NAME, rows[i]),
              types.type(shapes.get(i), attributes),
              shapes.get(i).isByRef() ? refKind(flags, attributes) : RefKind.NONE,
              (flags & OPTIONAL) != 0,
              i == parameters.length
                  && (attributes.has("System", "ParamArrayAttribute")
                      || attributes.has("ParamCollectionAttribute")));
    }
    return List.of(parameters);
  }

  private static RefKind refKind(int flags, CustomAttributes attributes) {
    if ((flags & (IN | OUT)) == OUT) {
      return RefKind.OUT;
    }
    return attributes.has("IsReadOnlyAttribute") || attributes.has("RequiresLocationAttribute")
        ? RefKind.IN
        : RefKind.REF;
  }
}
