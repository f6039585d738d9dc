package dev.ambit.audit;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Symbol;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settles which types can leave the surface. One can if every signature that shows it leaves too,
 * with its own type or by itself.
 */
final class Moves {
  private final Map<Symbol, Subject> candidates;

  Moves(Map<Symbol, Subject> candidates) {
    this.candidates = candidates;
  }

  /** Takes back each type that a signature still shows, and then those that waited for it. */
  void settle(Collection<Subject> all) {
    ListMultimap<Subject, Subject> waiting = ArrayListMultimap.create();
    for (Subject type : all) {
      for (Symbol exposer :
          type.needed == Accessibility.INTERNAL ? type.exposers : Set.<Symbol>of()) {
        for (Symbol step = exposer; step != null; step = step.container()) {
          Subject mover = candidates.get(step);
          if (mover != null) {
            waiting.put(mover, type);
          }
        }
      }
    }
    for (Set<Subject> pending = new LinkedHashSet<>(all); !pending.isEmpty(); ) {
      Subject type = pending.iterator().next();
      pending.remove(type);
      if (type.needed == Accessibility.INTERNAL
          && type.exposers.stream().anyMatch(each -> moverOf(each) == null)) {
        type.needed = null;
        pending.addAll(waiting.get(type));
      }
    }
  }

  /** Those that must be narrowed for this one to be. */
  Set<Subject> companionsOf(Subject candidate) {
    Set<Subject> companions = new LinkedHashSet<>();
    if (candidate.needed == Accessibility.INTERNAL) {
      candidate.exposers.stream()
          .map(this::moverOf)
          .filter(Objects::nonNull)
          .forEach(companions::add);
    }
    return companions;
  }

  /**
   * The outermost declaration whose narrowing takes a symbol off the surface. What only tests use
   * may well be meant for users outside, so nothing else is made to hang on it.
   */
  private @Nullable Subject moverOf(Symbol exposer) {
    Subject mover = null;
    for (Symbol step = exposer; step != null; step = step.container()) {
      Subject candidate = candidates.get(step);
      if (candidate != null
          && candidate.needed != null
          && !candidate.onlyForTests
          && Accessibility.INTERNAL.covers(candidate.needed)) {
        mover = candidate;
      }
    }
    return mover;
  }
}
