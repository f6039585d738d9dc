package dev.ambit.grammar;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * The branches that the preprocessor left out, by which a body is scanned without running it again.
 * Each runs from the {@code #} of one directive to the end of another.
 */
final class InactiveRanges implements Directives {
  static final InactiveRanges NONE = new InactiveRanges(new int[0], new int[0]);

  private final int[] starts;
  private final int[] ends;

  InactiveRanges(int[] starts, int[] ends) {
    this.starts = starts;
    this.ends = ends;
  }

  @Override
  public int resume(int hash, int lineEnd) {
    int index = Arrays.binarySearch(starts, hash);
    return index < 0 ? lineEnd : ends[index];
  }

  InactiveRanges shifted(int from, int delta) {
    return new InactiveRanges(Edit.shift(starts, from, delta), Edit.shift(ends, from, delta));
  }

  Set<String> words(String text) {
    Set<String> words = new HashSet<>();
    for (int range = 0; range < starts.length; range++) {
      Chars chars = new Chars(text, starts[range], ends[range]);
      int i = 0;
      while (i < chars.length) {
        int end = chars.wordEnd(i);
        if (chars.array[i] == '#' && chars.startsLine(i)) {
          end = chars.lineEnd(i);
        } else if (end > i && !Chars.isDigit(chars.array[i])) {
          words.add(chars.text(i, end));
        }
        i = Math.max(end, i + 1);
      }
    }
    return Collections.unmodifiableSet(words);
  }
}
