package dev.ambit.binding;

import com.google.common.collect.Iterators;
import java.util.AbstractSet;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The names that a unit looked up, each with the types in which it did. A change to the members of
 * one type then spares the units that looked for that name only in others.
 */
public final class Consulted extends AbstractSet<String> {
  /** Types are told apart by one of this many bits, so two may be taken for each other. */
  public static final int BITS = 11;

  /** The name was looked for only among types and namespaces. */
  static final int NO_TYPE = 0;

  public static final int ANY_TYPE = (1 << BITS) - 1;

  private @Nullable String[] names = new String[16];
  private short[] types = new short[16];
  private int size;

  /** Takes a name, and the bits of the types that were searched for it. */
  public interface Visitor {
    void accept(String name, int types);
  }

  public static int bitOf(String typeName) {
    return 1 << Math.floorMod(typeName.hashCode(), BITS);
  }

  void note(String name, int searched) {
    int slot = slotOf(name);
    types[slot] = (short) (types[slot] | searched);
    if (names[slot] == null) {
      names[slot] = name;
      if (++size * 2 > names.length) {
        grow();
      }
    }
  }

  public void visit(Visitor visitor) {
    visit(names, types, visitor);
  }

  @Override
  public boolean contains(@Nullable Object name) {
    return name instanceof String text && names[slotOf(text)] != null;
  }

  @Override
  public Iterator<String> iterator() {
    return Iterators.filter(Iterators.forArray(names), String.class);
  }

  @Override
  public int size() {
    return size;
  }

  private static void visit(@Nullable String[] names, short[] types, Visitor visitor) {
    for (int i = 0; i < names.length; i++) {
      String name = names[i];
      if (name != null) {
        visitor.accept(name, types[i]);
      }
    }
  }

  private void grow() {
    @Nullable String[] oldNames = names;
    short[] oldTypes = types;
    names = new String[oldNames.length * 4];
    types = new short[names.length];
    size = 0;
    visit(oldNames, oldTypes, this::note);
  }

  private int slotOf(String name) {
    int mask = names.length - 1;
    // Names that differ in a last digit would else fill neighbouring slots.
    int slot = ((name.hashCode() * 0x9E3779B9) >>> 8) & mask;
    while (names[slot] != null && !name.equals(names[slot])) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
