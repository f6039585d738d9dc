package dev.ambit.metadata;

import java.util.Arrays;

/**
 * Rows by the hash of a namespace and a name. It keeps no text, so an unused DLL costs eight bytes
 * a type, and whoever gets a row must still compare the name.
 */
final class NameIndex {
  private static final int[] NONE = new int[0];

  private final long[] entries;

  private NameIndex(long[] entries) {
    this.entries = entries;
  }

  /** Leaves out a generic name's arity and what is not ASCII, so that UTF-8 hashes alike. */
  static int hash(String namespace, String name) {
    int hash = namespace.hashCode();
    for (int i = 0; i < name.length() && name.charAt(i) != '`'; i++) {
      hash = step(hash, name.charAt(i));
    }
    return hash;
  }

  static int step(int hash, int unit) {
    return unit < 0 || unit >= 0x80 ? hash : hash * 31 + unit;
  }

  int[] rows(String namespace, String name) {
    int hash = hash(namespace, name);
    int start = -Arrays.binarySearch(entries, (long) hash << 32) - 1;
    int end = start;
    while (end < entries.length && (int) (entries[end] >> 32) == hash) {
      end++;
    }
    int[] rows = end == start ? NONE : new int[end - start];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = (int) entries[start + i];
    }
    return rows;
  }

  /** Collects the entries. */
  static final class Builder {
    private long[] entries = new long[16];
    private int size;

    void add(int hash, int row) {
      entries = size == entries.length ? Arrays.copyOf(entries, size * 2) : entries;
      entries[size++] = (long) hash << 32 | row;
    }

    NameIndex build() {
      Arrays.sort(entries, 0, size);
      int distinct = 0;
      for (int i = 0; i < size; i++) {
        if (distinct == 0 || entries[i] != entries[distinct - 1]) {
          entries[distinct++] = entries[i];
        }
      }
      return new NameIndex(Arrays.copyOf(entries, distinct));
    }
  }
}
