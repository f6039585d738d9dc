package dev.ambit.binding;

import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * The overloads that are left. Where several could not be told apart, only what they agree on is
 * known.
 */
record Resolution(List<Candidate> candidates) {
  static final Resolution FAILED = new Resolution(List.of());

  boolean failed() {
    return candidates.isEmpty();
  }

  /** Whether one of them is applicable for certain. */
  boolean isSure() {
    for (int i = 0; i < candidates.size(); i++) {
      if (candidates.get(i).applicable() == Truth.YES) {
        return true;
      }
    }
    return false;
  }

  /** Whether no later scope need be searched. */
  boolean isFinal() {
    return isSure() && !candidates.getFirst().hasOpenLambda();
  }

  /** Whether the compiler too cannot choose. Only among plain numbers is that known here. */
  boolean isAmbiguous(List<Arg> arguments) {
    return candidates.size() > 1
        && candidates.stream().allMatch(candidate -> candidate.applicable() == Truth.YES)
        && arguments.stream()
            .allMatch(argument -> Numerics.of(argument.value().typeOrUnknown()) != null);
  }

  /** Whether the arguments apply to that symbol, and it is among the best that they apply to. */
  Truth fit(Symbol symbol) {
    Truth fit = Truth.NO;
    for (Candidate candidate : candidates) {
      fit = candidate.hit().symbol().equals(symbol) ? fit.or(candidate.applicable()) : fit;
    }
    return fit;
  }

  /** These, and those of a later scope that the search may come to. */
  Resolution then(Resolution later) {
    if (failed() || later.failed()) {
      return failed() ? later : this;
    }
    List<Candidate> all = new ArrayList<>(candidates);
    for (Candidate candidate : later.candidates) {
      if (candidates.stream().noneMatch(earlier -> earlier.standsAgainst(candidate))) {
        all.add(candidate);
      }
    }
    return new Resolution(withoutBrokenLambdas(all));
  }

  /**
   * An error in a lambda's body rules an overload out. Where that leaves none, the compiler reports
   * the error itself, and so they all stay.
   */
  static List<Candidate> withoutBrokenLambdas(List<Candidate> candidates) {
    if (!candidates.getFirst().hasOpenLambda()) {
      return candidates;
    }
    List<Candidate> sound = new ArrayList<>(candidates);
    sound.removeIf(Candidate::hasBrokenLambda);
    return sound.isEmpty() ? candidates : sound;
  }

  Type result() {
    Type agreed = failed() ? Type.UNKNOWN : candidates.getFirst().result();
    for (int i = 1; i < candidates.size(); i++) {
      agreed = agree(agreed, candidates.get(i).result());
    }
    return agreed;
  }

  /** Finishes each argument with its parameter's type. */
  void finish(List<Arg> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      Value value = arguments.get(i).value();
      if (value instanceof Value.Typed) {
        continue;
      }
      List<Type> targets = new ArrayList<>(candidates.size());
      for (Candidate candidate : candidates) {
        targets.add(candidate.target(i));
      }
      if (value instanceof Lambda lambda && targets.size() > 1) {
        lambda.finishAmong(targets);
      } else {
        value.finish(agree(targets));
      }
    }
  }

  static Type agree(List<Type> types) {
    Type agreed = types.isEmpty() ? Type.UNKNOWN : types.getFirst();
    for (int i = 1; i < types.size(); i++) {
      agreed = agree(agreed, types.get(i));
    }
    return agreed;
  }

  private static Type agree(Type a, Type b) {
    return Types.sameAsWritten(a, b) == Truth.YES ? a : Type.UNKNOWN;
  }
}
