package dev.ambit.text;

import java.util.Arrays;

/** Searches in ascending offsets. */
public final class Offsets {
  private Offsets() {}

  /** Whether one of them is at {@code start} or later, and before {@code end}. */
  public static boolean anyIn(int[] ascending, int start, int end) {
    int at = Arrays.binarySearch(ascending, start);
    int first = at >= 0 ? at : -at - 1;
    return first < ascending.length && ascending[first] < end;
  }
}
