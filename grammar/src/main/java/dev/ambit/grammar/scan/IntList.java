package dev.ambit.grammar.scan;

import java.util.Arrays;

/** A growing list of unboxed ints. */
public final class IntList {
  private int[] values = new int[8];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  int last() {
    return values[size - 1];
  }

  void removeLast() {
    size--;
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
