package dev.ambit.workspace;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.binding.Unit;
import dev.ambit.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Finds the units of a file by where they stand, without going through them all. */
final class UnitIndex {
  private final List<Unit> units;
  private final Span[] spans;

  /**
   * The places of the units, by their starts. Each stretch of it is a tree rooted in its middle.
   */
  private final int[] order;

  /** For each root, the furthest end in its tree. */
  private final int[] reach;

  UnitIndex(List<Unit> units, Function<Unit, Span> extent) {
    this.units = units;
    spans = new Span[units.size()];
    long[] keys = new long[spans.length];
    for (int i = 0; i < spans.length; i++) {
      spans[i] = extent.apply(units.get(i));
      keys[i] = ((long) spans[i].start() << 32) | i;
    }
    Arrays.sort(keys);
    order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    reach = new int[keys.length];
    measure(0, order.length);
  }

  Unit first() {
    return units.getFirst();
  }

  /** Those that overlap or touch a span, in the order of all units. */
  List<Unit> meeting(Span span) {
    List<Integer> found = new ArrayList<>();
    collect(span, 0, order.length, found);
    Collections.sort(found);
    return Lists.transform(found, units::get);
  }

  @CanIgnoreReturnValue
  private int measure(int from, int to) {
    if (from == to) {
      return -1;
    }
    int root = (from + to) >>> 1;
    reach[root] =
        Math.max(spans[order[root]].end(), Math.max(measure(from, root), measure(root + 1, to)));
    return reach[root];
  }

  private void collect(Span span, int from, int to, List<Integer> found) {
    int root = (from + to) >>> 1;
    if (from == to || reach[root] < span.start()) {
      return;
    }
    collect(span, from, root, found);
    Span own = spans[order[root]];
    if (own.start() <= span.end()) {
      if (span.start() <= own.end()) {
        found.add(order[root]);
      }
      collect(span, root + 1, to, found);
    }
  }
}
