package dev.ambit.metadata;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The tables and heaps of one assembly (ECMA-335 II.24). Rows count from 1. Any read may throw
 * {@link MalformedException}, and nothing else.
 */
@SuppressWarnings("EnumOrdinal") // The ordinal of a table is its number in the file.
final class Metadata {
  private static final Table[] TABLES = Table.values();
  private static final Column[] COLUMNS = Column.values();
  private static final Object[][] SCHEMA = schema();

  private final byte[] bytes;
  private final int[] rowCounts = new int[Long.SIZE];
  private final int[] rowSizes = new int[TABLES.length];
  private final int[] columnStarts = new int[COLUMNS.length];
  private final int[] columnWidths = new int[COLUMNS.length];
  private final Rows strings;
  private final Rows blobs;
  private final long sorted;

  /** A run of rows or bytes; the end is exclusive. */
  record Rows(int start, int end) {}

  Metadata(byte[] bytes) {
    this.bytes = bytes;
    Map<String, Rows> streams = readStreams();
    Rows tables = streams.getOrDefault("#~", streams.get("#-"));
    if (tables == null) {
      throw MalformedException.damaged();
    }
    this.strings = streams.getOrDefault("#Strings", new Rows(0, 0));
    this.blobs = streams.getOrDefault("#Blob", new Rows(0, 0));
    this.sorted = bits(tables.start + 16);
    layOut(tables);
    if (count(Table.FIELD_POINTER)
            + count(Table.METHOD_POINTER)
            + count(Table.PARAM_POINTER)
            + count(Table.PROPERTY_POINTER)
            + count(Table.EVENT_POINTER)
        > 0) {
      throw new MalformedException("has edit-and-continue metadata, which Ambit does not read");
    }
  }

  int count(Table table) {
    return rowCounts[table.ordinal()];
  }

  int get(Column column, int row) {
    int table = column.table.ordinal();
    if (row < 1 || row > rowCounts[table]) {
      throw MalformedException.damaged();
    }
    return number(
        columnStarts[column.ordinal()] + (row - 1) * rowSizes[table],
        columnWidths[column.ordinal()]);
  }

  String string(Column column, int row) {
    int start = within(strings, get(column, row));
    int end = start;
    while (end < strings.end && bytes[end] != 0) {
      end++;
    }
    return new String(bytes, start, end - start, StandardCharsets.UTF_8);
  }

  /** Compares with ASCII text, and makes no string. */
  boolean startsWith(Column column, int row, String prefix) {
    int start = within(strings, get(column, row));
    for (int i = 0; i < prefix.length(); i++) {
      if (start + i >= strings.end || bytes[start + i] != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  boolean is(Column column, int row, String text) {
    if (!startsWith(column, row, text)) {
      return false;
    }
    int end = within(strings, get(column, row)) + text.length();
    return end == strings.end || bytes[end] == 0;
  }

  /** The {@link NameIndex#hash} of a name, without making the string. */
  int hash(int seed, Column column, int row) {
    int hash = seed;
    for (int at = within(strings, get(column, row));
        at < strings.end && bytes[at] != 0 && bytes[at] != '`';
        at++) {
      hash = NameIndex.step(hash, bytes[at]);
    }
    return hash;
  }

  Blob blob(Column column, int row) {
    return new Blob(bytes, within(blobs, get(column, row)), blobs.end).counted();
  }

  /** The rows of {@code target} that a row owns: up to where the next row's begin. */
  Rows list(Column column, int row, Table target) {
    int limit = count(target) + 1;
    int start = get(column, row);
    int end = row == count(column.table) ? limit : get(column, row + 1);
    if (start < 0 || end < start || end > limit) {
      throw MalformedException.damaged();
    }
    return new Rows(start == 0 ? end : start, end);
  }

  /** The rows that hold {@code key} in the column by which their table should be sorted. */
  int[] find(Column column, int key) {
    if ((sorted >> column.table.ordinal() & 1) == 0) {
      return scan(column, key);
    }
    int start = firstAtLeast(column, key);
    int end = start;
    while (end <= count(column.table) && get(column, end) == key) {
      end++;
    }
    int[] rows = new int[end - start];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = start + i;
    }
    return rows;
  }

  /** The rows that hold {@code key} in any column. */
  int[] scan(Column column, int key) {
    int[] rows = new int[4];
    int size = 0;
    for (int row = 1; row <= count(column.table); row++) {
      if (get(column, row) == key) {
        rows = size == rows.length ? Arrays.copyOf(rows, size * 2) : rows;
        rows[size++] = row;
      }
    }
    return Arrays.copyOf(rows, size);
  }

  /** The type that declares a method. */
  int ownerOfMethod(int method) {
    return firstAtLeast(Column.TYPE_METHODS, method + 1) - 1;
  }

  /** Whether a {@link Coded#TYPE} index stands for the type of that name. */
  boolean names(int type, String namespace, String name) {
    int row = Coded.TYPE.row(type);
    Table table = Coded.TYPE.table(type);
    if (row == 0 || table == Table.TYPE_SPEC) {
      return false;
    }
    return table == Table.TYPE_DEF
        ? is(Column.TYPE_NAME, row, name) && is(Column.TYPE_NAMESPACE, row, namespace)
        : is(Column.REF_NAME, row, name) && is(Column.REF_NAMESPACE, row, namespace);
  }

  /** The {@link Coded#TYPE} index of the type that declares a method or a member reference. */
  int declaringType(Coded coded, int method) {
    if (coded.table(method) == Table.METHOD) {
      return Coded.TYPE.of(Table.TYPE_DEF, ownerOfMethod(coded.row(method)));
    }
    int parent = get(Column.MEMBER_REF_PARENT, coded.row(method));
    Table table = Coded.MEMBER_PARENT.table(parent);
    return table == Table.METHOD || table == Table.MODULE_REF
        ? 0
        : Coded.TYPE.of(table, Coded.MEMBER_PARENT.row(parent));
  }

  private int firstAtLeast(Column column, int key) {
    int low = 1;
    int high = count(column.table) + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (get(column, middle) < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Map<String, Rows> readStreams() {
    if (number(0, 4) != 0x424A5342) {
      throw MalformedException.damaged();
    }
    Map<String, Rows> streams = new HashMap<>();
    int at = 16 + number(12, 4) + 4;
    for (int left = number(at - 2, 2); left > 0; left--) {
      int start = number(at, 4);
      int size = number(at + 4, 4);
      if (start < 0 || size < 0 || size > bytes.length - start) {
        throw MalformedException.damaged();
      }
      int length = 0;
      while (length < 32 && number(at + 8 + length, 1) != 0) {
        length++;
      }
      streams.putIfAbsent(
          new String(bytes, at + 8, length, StandardCharsets.ISO_8859_1),
          new Rows(start, start + size));
      at += 8 + ((length + 4) & ~3);
    }
    return streams;
  }

  private void layOut(Rows stream) {
    int heapFlags = number(stream.start + 6, 1);
    long present = bits(stream.start + 8);
    int at = stream.start + 24;
    for (int table = 0; table < Long.SIZE; table++) {
      if ((present >> table & 1) != 0) {
        rowCounts[table] = number(at, 4);
        at += 4;
      }
    }
    at += (heapFlags & 0x40) != 0 ? 4 : 0;
    int[][] starts = new int[TABLES.length][];
    for (int table = 0; table < TABLES.length; table++) {
      int places = SCHEMA[table].length;
      starts[table] = new int[places + 1];
      starts[table][0] = at;
      for (int place = 0; place < places; place++) {
        starts[table][place + 1] = starts[table][place] + width(SCHEMA[table][place], heapFlags);
      }
      rowSizes[table] = starts[table][places] - at;
      if (rowCounts[table] < 0 || (long) rowSizes[table] * rowCounts[table] > stream.end - at) {
        throw MalformedException.damaged();
      }
      at += rowSizes[table] * rowCounts[table];
    }
    for (Column column : COLUMNS) {
      int[] row = starts[column.table.ordinal()];
      columnStarts[column.ordinal()] = row[column.place];
      columnWidths[column.ordinal()] = row[column.place + 1] - row[column.place];
    }
  }

  private int width(Object column, int heapFlags) {
    if (column instanceof Table table) {
      return count(table) > 0xFFFF ? 4 : 2;
    }
    if (column instanceof Coded coded) {
      return coded.width(rowCounts);
    }
    return switch ((Character) column) {
      case 's' -> (heapFlags & 1) != 0 ? 4 : 2;
      case 'g' -> (heapFlags & 2) != 0 ? 4 : 2;
      case 'b' -> (heapFlags & 4) != 0 ? 4 : 2;
      case '4' -> 4;
      default -> 2;
    };
  }

  private static Object[][] schema() {
    Map<String, Object> named = new HashMap<>();
    for (Table table : TABLES) {
      named.put(table.name(), table);
    }
    for (Coded coded : Coded.values()) {
      named.put(coded.name(), coded);
    }
    Object[][] schema = new Object[TABLES.length][];
    for (Table table : TABLES) {
      List<Object> columns = new ArrayList<>();
      for (String word : table.columns().split(" ", -1)) {
        columns.add(named.getOrDefault(word, word.charAt(0)));
      }
      schema[table.ordinal()] = columns.toArray();
    }
    return schema;
  }

  private static int within(Rows heap, int index) {
    if (index < 0 || index >= heap.end - heap.start) {
      throw MalformedException.damaged();
    }
    return heap.start + index;
  }

  private long bits(int at) {
    return Integer.toUnsignedLong(number(at, 4)) | (long) number(at + 4, 4) << 32;
  }

  private int number(int at, int width) {
    if (at < 0 || at > bytes.length - width) {
      throw MalformedException.damaged();
    }
    int value = 0;
    for (int i = width - 1; i >= 0; i--) {
      value = value << 8 | (bytes[at + i] & 0xFF);
    }
    return value;
  }
}
