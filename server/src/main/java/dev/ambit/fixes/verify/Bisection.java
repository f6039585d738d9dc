package dev.ambit.fixes.verify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds the changes that hold among many, with few trials where most do. */
public final class Bisection {
  private Bisection() {}

  /**
   * Items that pass the test together. Where some pass only apart, the later ones are left for
   * another round.
   */
  public static <T> List<T> passing(List<T> items, Predicate<List<T>> test) {
    List<List<T>> parts = new ArrayList<>();
    split(items, test, parts);
    for (int count = parts.size(); count > 1; count /= 2) {
      List<T> together = ImmutableList.copyOf(Iterables.concat(parts.subList(0, count)));
      if (test.test(together)) {
        return together;
      }
    }
    return parts.isEmpty() ? List.of() : parts.getFirst();
  }

  private static <T> void split(List<T> items, Predicate<List<T>> test, List<List<T>> passed) {
    if (items.isEmpty()) {
      return;
    }
    if (test.test(items)) {
      passed.add(items);
    } else if (items.size() > 1) {
      split(items.subList(0, items.size() / 2), test, passed);
      split(items.subList(items.size() / 2, items.size()), test, passed);
    }
  }
}
