package dev.ambit.metadata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The custom attributes of one row. */
final class CustomAttributes {
  private static final String COMPILER = "System.Runtime.CompilerServices";

  private final Metadata metadata;
  private final int[] rows;

  /** Row 0 has none. */
  CustomAttributes(Metadata metadata, Table table, int row) {
    this.metadata = metadata;
    this.rows =
        row == 0
            ? new int[0]
            : metadata.find(Column.ATTRIBUTE_OWNER, Coded.HAS_ATTRIBUTE.of(table, row));
  }

  /** Whether it has that attribute of {@code System.Runtime.CompilerServices}. */
  boolean has(String name) {
    return has(COMPILER, name);
  }

  boolean has(String namespace, String name) {
    for (int row : rows) {
      if (is(row, namespace, name)) {
        return true;
      }
    }
    return false;
  }

  /** The first argument of each such attribute of {@code System.Runtime.CompilerServices}. */
  List<String> strings(String name) {
    return strings(COMPILER, name);
  }

  List<String> strings(String namespace, String name) {
    List<String> strings = new ArrayList<>();
    for (int row : rows) {
      if (is(row, namespace, name)) {
        strings.add(arguments(row).string());
      }
    }
    return strings;
  }

  /**
   * The {@code int} argument of such an attribute of {@code System.Runtime.CompilerServices}, or 0.
   */
  int number(String name) {
    for (int row : rows) {
      if (is(row, COMPILER, name)) {
        return arguments(row).integer(Integer.BYTES, true).intValue();
      }
    }
    return 0;
  }

  /** The names of tuple elements, in the order in which a walk of the type meets them. */
  Deque<String> tupleNames() {
    Deque<String> names = new ArrayDeque<>(0);
    for (int row : rows) {
      if (is(row, COMPILER, "TupleElementNamesAttribute")) {
        Blob blob = arguments(row);
        for (int left = blob.arrayLength(); left > 0; left--) {
          names.add(blob.string());
        }
      }
    }
    return names;
  }

  /** For each step of a walk of the type, whether an {@code object} there is {@code dynamic}. */
  Deque<Boolean> dynamicFlags() {
    Deque<Boolean> flags = new ArrayDeque<>(0);
    for (int row : rows) {
      if (!is(row, COMPILER, "DynamicAttribute")) {
        continue;
      }
      Blob blob = arguments(row);
      if (blob.remaining() <= 2) {
        flags.add(true);
        continue;
      }
      for (int left = blob.arrayLength(); left > 0; left--) {
        flags.add(blob.next() != 0);
      }
    }
    return flags;
  }

  private boolean is(int row, String namespace, String name) {
    int constructor = metadata.get(Column.ATTRIBUTE_CONSTRUCTOR, row);
    return metadata.names(
        metadata.declaringType(Coded.ATTRIBUTE_TYPE, constructor), namespace, name);
  }

  private Blob arguments(int row) {
    Blob blob = metadata.blob(Column.ATTRIBUTE_VALUE, row);
    blob.skip(2);
    return blob;
  }
}
