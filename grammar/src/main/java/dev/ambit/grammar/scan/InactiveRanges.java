package dev.ambit.grammar.scan;

import dev.ambit.syntax.Directive;
import dev.ambit.syntax.Stretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The branches that the preprocessor left out, by which a body is scanned without running it again.
 * Each runs from the {@code #} of one directive to the end of another.
 */
public final class InactiveRanges implements DirectiveSkipper {
  public static final InactiveRanges NONE = new InactiveRanges(new int[0], new int[0], new int[0]);

  private final int[] starts;
  private final int[] ends;

  /** The {@code #} of every directive, within these branches or not. */
  private final int[] hashes;

  // Made when first asked for. An instance goes with one text, unless it has no ranges.
  private volatile @Nullable List<Stretch> regions;
  private volatile @Nullable Set<String> words;

  InactiveRanges(int[] starts, int[] ends, int[] hashes) {
    this.hashes = hashes;
    this.starts = starts;
    this.ends = ends;
  }

  @Override
  public int resume(int hash, int lineEnd) {
    int index = Arrays.binarySearch(starts, hash);
    return index < 0 ? lineEnd : ends[index];
  }

  public InactiveRanges shifted(int from, int delta) {
    return new InactiveRanges(
        Edit.shift(starts, from, delta),
        Edit.shift(ends, from, delta),
        Edit.shift(hashes, from, delta));
  }

  public List<Stretch> regions() {
    List<Stretch> known = regions;
    if (known == null) {
      known = findRegions();
      regions = known;
    }
    return known;
  }

  private List<Stretch> findRegions() {
    List<Stretch> regions = new ArrayList<>();
    for (int range = 0; range < starts.length; range++) {
      regions.add(new Stretch(starts[range], ends[range]));
    }
    return List.copyOf(regions);
  }

  public List<Directive> directives(String text) {
    List<Directive> directives = new ArrayList<>();
    // How many #if lines are open within the range at hand.
    int depth = 0;
    int range = 0;
    for (int hash : hashes) {
      while (range < ends.length && ends[range] <= hash) {
        range++;
        depth = 0;
      }
      boolean within = range < starts.length && starts[range] < hash;
      Directive line = DirectiveLines.read(text, hash);
      depth += within && line.kind() == Directive.Kind.IF ? 1 : 0;
      boolean skipped = within && (depth > 0 || !line.kind().isConditional());
      depth -= depth > 0 && line.kind() == Directive.Kind.ENDIF ? 1 : 0;
      directives.add(new Directive(line.kind(), hash, line.end(), line.argument(), skipped));
    }
    return List.copyOf(directives);
  }

  public Set<String> words(String text) {
    Set<String> known = words;
    if (known == null) {
      known = findWords(text);
      words = known;
    }
    return known;
  }

  private Set<String> findWords(String text) {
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
