package dev.ambit.grammar;

import java.util.ArrayList;
import java.util.List;

/** Builds the small immutable lists of syntax records without copying. */
final class Lists {
  private Lists() {}

  /** Adds to a list that starts as {@code List.of()}. Most stay at one or two elements. */
  static <T> List<T> add(List<T> list, T element) {
    switch (list.size()) {
      case 0:
        return List.of(element);
      case 1:
        return List.of(list.get(0), element);
      case 2:
        List<T> longer = new ArrayList<>();
        longer.add(list.get(0));
        longer.add(list.get(1));
        longer.add(element);
        return longer;
      default:
        list.add(element);
        return list;
    }
  }

  static <T> List<T> done(List<T> list) {
    return list.size() <= 2 ? list : List.copyOf(list);
  }
}
