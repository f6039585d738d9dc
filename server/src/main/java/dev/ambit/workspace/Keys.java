package dev.ambit.workspace;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;

/**
 * A set of the things that a result depends on, or that an edit changed. Each is a hash, so a
 * collision costs a needless check and never a wrong result.
 */
final class Keys {
  /** In every change. */
  static final int ANYTHING = -1;

  private int[] table = new int[16];
  private int size;

  /** Whatever a lookup of this name finds. */
  static int name(String name) {
    return mix(name.hashCode(), 1);
  }

  /** What a type or namespace of this name is, apart from its members. */
  static int type(String name) {
    return mix(name.hashCode(), 2);
  }

  /** The members that a type of this name declares. */
  static int members(String typeName) {
    return mix(typeName.hashCode(), 3);
  }

  /** The marks of a file's outline. */
  static int outline(Path file) {
    return mix(file.hashCode(), 4);
  }

  private static int mix(int hash, int kind) {
    int mixed = (hash + kind * 0x61C88647) * 0x85EBCA6B;
    mixed ^= mixed >>> 15;
    return mixed == 0 ? kind : mixed;
  }

  /** Says whether the key is new. */
  @CanIgnoreReturnValue
  boolean add(int key) {
    int slot = slotOf(key);
    if (table[slot] == key) {
      return false;
    }
    table[slot] = key;
    if (++size * 2 > table.length) {
      int[] old = table;
      table = new int[old.length * 4];
      for (int kept : old) {
        if (kept != 0) {
          table[slotOf(kept)] = kept;
        }
      }
    }
    return true;
  }

  void addAll(Keys other) {
    for (int key : other.table) {
      if (key != 0) {
        add(key);
      }
    }
  }

  boolean contains(int key) {
    return table[slotOf(key)] == key;
  }

  boolean containsAny(int[] keys) {
    for (int i = 0; size > 0 && i < keys.length; i++) {
      if (contains(keys[i])) {
        return true;
      }
    }
    return false;
  }

  int size() {
    return size;
  }

  int[] toArray() {
    int[] keys = new int[size];
    int count = 0;
    for (int key : table) {
      if (key != 0) {
        keys[count++] = key;
      }
    }
    return keys;
  }

  private int slotOf(int key) {
    int mask = table.length - 1;
    int slot = key & mask;
    while (table[slot] != 0 && table[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
