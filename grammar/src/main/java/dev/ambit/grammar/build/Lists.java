package dev.ambit.grammar.build;

import java.util.ArrayList;
import java.util.List;

/** Builds the small immutable lists of syntax records without copying. */
public final class Lists {
  private Lists() {}

  /** Adds to a list that starts as {@code List.of()}. Most stay at one or two elements. */
  public static <T> List<T> add(List<T> list, T element) {
    int size = list.size();
    if (size < 2) {
      return size == 0 ? List.of(element) : List.of(list.getFirst(), element);
    }
    List<T> longer = size == 2 ? new ArrayList<>(list) : list;
    longer.add(element);
    return longer;
  }

  public static <T> List<T> done(List<T> list) {
    return list.size() <= 2 ? list : List.copyOf(list);
  }
}
