package dev.ambit.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Compares two lists of lines. The library's search grows with the square of the changes, so it
 * gets only the lines that both sides have.
 */
final class LineDiff {
  private LineDiff() {}

  static Patch<String> between(List<String> before, List<String> after) {
    List<Integer> left = shared(before, after);
    List<Integer> right = shared(after, before);
    Patch<String> rest =
        DiffUtils.diff(
            Lists.transform(left, before::get), Lists.transform(right, after::get), true);
    List<Change> changes = new ArrayList<>();
    int nextOld = 0;
    int nextNew = 0;
    for (AbstractDelta<String> delta : rest.getDeltas()) {
      for (int i = 0; delta.getType() == DeltaType.EQUAL && i < delta.getSource().size(); i++) {
        int old = left.get(delta.getSource().getPosition() + i);
        int now = right.get(delta.getTarget().getPosition() + i);
        add(nextOld, old, nextNew, now, changes);
        nextOld = old + 1;
        nextNew = now + 1;
      }
    }
    add(nextOld, before.size(), nextNew, after.size(), changes);
    return Patch.generate(before, after, changes);
  }

  private static List<Integer> shared(List<String> lines, List<String> others) {
    Set<String> present = new HashSet<>(others);
    return IntStream.range(0, lines.size())
        .filter(i -> present.contains(lines.get(i)))
        .boxed()
        .toList();
  }

  private static void add(
      int oldStart, int oldEnd, int newStart, int newEnd, List<Change> changes) {
    if (oldStart < oldEnd || newStart < newEnd) {
      DeltaType type =
          oldStart == oldEnd
              ? DeltaType.INSERT
              : newStart == newEnd ? DeltaType.DELETE : DeltaType.CHANGE;
      changes.add(new Change(type, oldStart, oldEnd, newStart, newEnd));
    }
  }
}
