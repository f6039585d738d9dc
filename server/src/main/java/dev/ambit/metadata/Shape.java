package dev.ambit.metadata;

import java.util.ArrayList;
import java.util.List;

/**
 * A type as a signature spells it, with nothing resolved (ECMA-335 II.23.2.12).
 *
 * @param value a {@link Coded#TYPE} index, a type parameter's number, an array's rank, or a calling
 *     convention
 */
record Shape(int code, int value, List<Shape> parts) {
  static final int VOID = 0x01;
  static final int POINTER = 0x0F;
  static final int BY_REF = 0x10;
  static final int STRUCT = 0x11;
  static final int CLASS = 0x12;
  static final int TYPE_PARAMETER = 0x13;
  static final int ARRAY = 0x14;
  static final int GENERIC = 0x15;
  static final int FUNCTION_POINTER = 0x1B;
  static final int OBJECT = 0x1C;
  static final int VECTOR = 0x1D;
  static final int METHOD_TYPE_PARAMETER = 0x1E;
  static final int REQUIRED_MODIFIER = 0x1F;
  static final int OPTIONAL_MODIFIER = 0x20;

  private static final int HAS_TYPE_PARAMETERS = 0x10;
  private static final int CONVENTION = 0x0F;
  private static final int SENTINEL = 0x41;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_RANK = 32;

  static Shape ofType(Blob blob) {
    return read(blob, 0);
  }

  static Shape ofField(Blob blob) {
    blob.skip(1);
    return read(blob, 0);
  }

  /** The type of a method or property, and then those of its parameters. */
  static List<Shape> ofMethod(Blob blob) {
    return method(blob, 0);
  }

  static int parameterCount(Blob blob) {
    blob.skipCompressed((blob.next() & HAS_TYPE_PARAMETERS) != 0 ? 1 : 0);
    return blob.count();
  }

  Shape inner() {
    return parts.getFirst();
  }

  boolean isModifier() {
    return code == REQUIRED_MODIFIER || code == OPTIONAL_MODIFIER;
  }

  boolean isByRef() {
    return isModifier() ? inner().isByRef() : code == BY_REF;
  }

  private static List<Shape> method(Blob blob, int depth) {
    return several(blob, parameterCount(blob) + 1, depth);
  }

  private static List<Shape> several(Blob blob, int count, int depth) {
    List<Shape> shapes = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      shapes.add(read(blob, depth + 1));
    }
    return shapes;
  }

  private static Shape read(Blob blob, int depth) {
    if (depth > MAX_DEPTH) {
      throw MalformedException.damaged();
    }
    int code = blob.next();
    return switch (code) {
      case CLASS, STRUCT -> new Shape(CLASS, blob.compressed(), List.of());
      case TYPE_PARAMETER, METHOD_TYPE_PARAMETER -> new Shape(code, blob.compressed(), List.of());
      case POINTER, BY_REF -> new Shape(code, 0, several(blob, 1, depth));
      case VECTOR -> new Shape(ARRAY, 1, several(blob, 1, depth));
      case ARRAY -> array(blob, several(blob, 1, depth));
      case REQUIRED_MODIFIER, OPTIONAL_MODIFIER ->
          new Shape(code, blob.compressed(), several(blob, 1, depth));
      case GENERIC -> {
        blob.skip(1);
        yield new Shape(CLASS, blob.compressed(), several(blob, blob.count(), depth));
      }
      case FUNCTION_POINTER -> new Shape(code, blob.peek() & CONVENTION, method(blob, depth));
      case SENTINEL -> read(blob, depth + 1);
      default -> new Shape(code, 0, List.of());
    };
  }

  private static Shape array(Blob blob, List<Shape> element) {
    int rank = blob.compressed();
    if (rank < 1 || rank > MAX_RANK) {
      throw MalformedException.damaged();
    }
    // The sizes, then the lower bounds.
    blob.skipCompressed(blob.count());
    blob.skipCompressed(blob.count());
    return new Shape(ARRAY, rank, element);
  }
}
