package dev.ambit.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A lazy value whose computation may come back to itself, as a base class or a using alias can. The
 * inner request gets a stand-in, and nothing that saw a stand-in is kept but the outermost value.
 * So the result does not depend on which thread asks first, and no thread waits for another.
 */
public final class Recursive<T> {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_INTERRUPTIONS = 2000;
  private static final ThreadLocal<Progress> PROGRESS = ThreadLocal.withInitial(Progress::new);

  private final Supplier<T> computation;
  private final T standIn;
  private volatile @Nullable T value;

  private static final class Progress {
    final List<Recursive<?>> active = new ArrayList<>();
    int interruptions;
  }

  public Recursive(Supplier<T> computation, T standIn) {
    this.computation = computation;
    this.standIn = standIn;
  }

  public T get() {
    T result = value;
    return result != null ? result : compute();
  }

  /** Whether {@link #get} now gives the final value. */
  public boolean settled() {
    return value != null;
  }

  private T compute() {
    Progress progress = PROGRESS.get();
    List<Recursive<?>> active = progress.active;
    if (active.isEmpty()) {
      progress.interruptions = 0;
    } else if (active.size() > MAX_DEPTH
        || progress.interruptions > MAX_INTERRUPTIONS
        || active.contains(this)) {
      progress.interruptions++;
      return standIn;
    }
    int before = progress.interruptions;
    active.add(this);
    try {
      T result = computation.get();
      if (progress.interruptions == before || active.size() == 1) {
        value = result;
      }
      return result;
    } finally {
      active.removeLast();
    }
  }
}
