package dev.ambit.workspace;

import dev.ambit.binding.Consulted;
import java.nio.file.Path;

/**
 * A set of the things that a result depends on, or that an edit changed. Each is a hash, so a
 * collision costs a needless check and never a wrong result. The low bits of a key say which
 * aspects of the thing are meant: the lowest stands for the thing itself, and the others for the
 * types that have a member of that name.
 */
final class Keys {
  /** In every change. */
  static final int ANYTHING = -1;

  private static final int ASPECTS = (Consulted.ANY_TYPE << 1) | 1;

  private int[] table = new int[16];
  private int size;
  private int version;

  /** A bit for the top of each key, which spares most searches of a small set. */
  private long tops;

  /** A type, namespace or extension of this name. */
  static int name(String name) {
    return mix(name.hashCode(), 1);
  }

  /** Those, and the members of this name in some types. */
  static int lookup(String name, int types) {
    return name(name) | (types << 1);
  }

  /** The members of this name in one type. */
  static int member(String typeName, String name) {
    return lookup(name, Consulted.bitOf(typeName)) & ~1;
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
    mixed = (mixed ^ (mixed >>> 15)) * 0xC2B2AE35;
    return (mixed & ~ASPECTS) | 1;
  }

  void add(int key) {
    int slot = slotOf(key);
    int known = table[slot];
    table[slot] |= key;
    tops |= 1L << (key >>> 26);
    version += table[slot] == known ? 0 : 1;
    if (known == 0 && ++size * 2 > table.length) {
      int[] old = table;
      table = new int[old.length * 4];
      for (int kept : old) {
        if (kept != 0) {
          table[slotOf(kept)] = kept;
        }
      }
    }
  }

  void addAll(Keys other) {
    for (int key : other.table) {
      if (key != 0) {
        add(key);
      }
    }
  }

  boolean contains(int key) {
    return (table[slotOf(key)] & key & ASPECTS) != 0;
  }

  boolean containsAny(int[] keys) {
    for (int i = 0; size > 0 && i < keys.length; i++) {
      if (((tops >>> (keys[i] >>> 26)) & 1) != 0 && contains(keys[i])) {
        return true;
      }
    }
    return false;
  }

  int size() {
    return size;
  }

  /** It grows with each key or aspect that is new. */
  int version() {
    return version;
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
    int slot = (key >>> (Consulted.BITS + 1)) & mask;
    while (table[slot] != 0 && ((table[slot] ^ key) & ~ASPECTS) != 0) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
