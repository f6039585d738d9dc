package dev.ambit.binding;

import dev.ambit.symbols.Member;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.WellKnown;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code [OverloadResolutionPriority]}, which ranks the overloads of one type before all else. */
final class Priorities {
  private final Binder binder;

  Priorities(Binder binder) {
    this.binder = binder;
  }

  /**
   * Drops those that an applicable one outranks. One that may be outranked can no longer be sure to
   * win.
   */
  List<Candidate> highest(List<Candidate> candidates) {
    if (binder.environment.languageVersion() < 130) {
      return candidates;
    }
    @Nullable BigInteger[] ranks = new BigInteger[candidates.size()];
    boolean ranked = false;
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = priority(candidates.get(i).hit().member());
      ranked |= !BigInteger.ZERO.equals(ranks[i]);
    }
    if (!ranked) {
      return candidates;
    }
    List<Candidate> left = new ArrayList<>();
    for (int i = 0; i < ranks.length; i++) {
      Candidate candidate = candidates.get(i);
      Truth outranked = Truth.NO;
      for (int j = 0; j < ranks.length; j++) {
        Candidate rival = candidates.get(j);
        if (!rival.hit().symbol().equals(candidate.hit().symbol())
            && Objects.equals(rival.hit().root(), candidate.hit().root())) {
          outranked =
              outranked.or(
                  exceeds(ranks[j], ranks[i])
                      .and(rival.standsAgainst(candidate) ? Truth.YES : Truth.MAYBE));
        }
      }
      if (outranked != Truth.YES) {
        left.add(outranked == Truth.NO ? candidate : candidate.and(Truth.MAYBE));
      }
    }
    return left;
  }

  /** Whether it surely has no priority of its own. */
  boolean isPlain(Member member) {
    return BigInteger.ZERO.equals(priority(member));
  }

  private static Truth exceeds(@Nullable BigInteger a, @Nullable BigInteger b) {
    return a == null || b == null ? Truth.MAYBE : Truth.of(a.compareTo(b) > 0);
  }

  /** Null where it cannot be worked out. An override has the priority of what it overrides. */
  private @Nullable BigInteger priority(Member member) {
    Found base = Overrides.overridden(member);
    if (base != null) {
      return priority(base.member());
    }
    WellKnown.Written written = WellKnown.OVERLOAD_RESOLUTION_PRIORITY.on(member);
    return written == null || written.attribute().arguments().size() != 1
        ? BigInteger.valueOf(member.compiledPriority())
        : binder
            .constants
            .of(written.attribute().arguments().getFirst().value(), member, written.section())
            .value();
  }
}
