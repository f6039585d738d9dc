package dev.ambit.symbols;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Symbols by name, in the order given. Lookup asks every base of a type and mostly misses, so a
 * miss reads one array and compares no strings.
 */
final class NameTable<S extends Symbol> {
  private static final NameTable<?> EMPTY = new NameTable<>(List.of());

  private final List<S> all;

  /** The mark of each slot's name, or 0 for a free slot. At least one slot is free. */
  private final int[] marks;

  private final @Nullable String[] names;
  private final @Nullable List<S>[] namesakes;

  @SuppressWarnings("unchecked") // The array never leaves this class.
  private NameTable(List<S> symbols) {
    all = List.copyOf(symbols);
    marks = new int[symbols.size() + symbols.size() / 2 + 1];
    names = new String[marks.length];
    namesakes = (List<S>[]) new List<?>[marks.length];
    for (S symbol : symbols) {
      int slot = slotOf(symbol.name());
      marks[slot] = markOf(symbol.name());
      names[slot] = symbol.name();
      List<S> earlier = namesakes[slot];
      if (earlier == null) {
        namesakes[slot] = List.of(symbol);
      } else {
        List<S> grown = earlier.size() == 1 ? new ArrayList<>(earlier) : earlier;
        grown.add(symbol);
        namesakes[slot] = grown;
      }
    }
  }

  @SuppressWarnings("unchecked") // The empty table holds no symbol of any kind.
  static <S extends Symbol> NameTable<S> of(List<S> symbols) {
    return symbols.isEmpty() ? (NameTable<S>) EMPTY : new NameTable<>(symbols);
  }

  List<S> all() {
    return all;
  }

  boolean has(String name) {
    return marks[slotOf(name)] != 0;
  }

  List<S> get(String name) {
    List<S> found = namesakes[slotOf(name)];
    return found != null ? found : List.of();
  }

  /** The slot of that name, or the free one that it would take. */
  private int slotOf(String name) {
    int mark = markOf(name);
    int slot = (int) (((mark & 0xFFFFFFFFL) * marks.length) >>> 32);
    while (marks[slot] != 0 && (marks[slot] != mark || !name.equals(names[slot]))) {
      slot = slot + 1 < marks.length ? slot + 1 : 0;
    }
    return slot;
  }

  /** Spreads the names that differ only in a last digit, and is never 0. */
  private static int markOf(String name) {
    return (name.hashCode() * 0x9E3779B9) | 1;
  }
}
