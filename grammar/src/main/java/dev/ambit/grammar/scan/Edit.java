package dev.ambit.grammar.scan;

/** The one stretch in which two texts differ: from {@code start} to {@code end} in the old one. */
public record Edit(int start, int end, int delta) {
  /** Comparing a block at a time is several times quicker than a character at a time. */
  private static final int BLOCK = 512;

  public static Edit between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int start = 0;
    while (start + BLOCK <= shorter && before.regionMatches(start, after, start, BLOCK)) {
      start += BLOCK;
    }
    while (start < shorter && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    int delta = after.length() - before.length();
    int end = before.length();
    int least = before.length() - shorter + start;
    while (end - BLOCK >= least
        && before.regionMatches(end - BLOCK, after, end - BLOCK + delta, BLOCK)) {
      end -= BLOCK;
    }
    while (end > least && before.charAt(end - 1) == after.charAt(end - 1 + delta)) {
      end--;
    }
    return new Edit(start, end, delta);
  }

  /** A copy in which the offsets at or after {@code from} have moved. */
  public static int[] shift(int[] offsets, int from, int delta) {
    int[] shifted = offsets.clone();
    for (int i = 0; i < shifted.length; i++) {
      if (shifted[i] >= from) {
        shifted[i] += delta;
      }
    }
    return shifted;
  }
}
