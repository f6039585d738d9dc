package dev.ambit.fixes;

import dev.ambit.checks.Finding;

/** Knows which remedies each kind of finding has. The registry of rules is one. */
@FunctionalInterface
public interface Proposer {
  /** Adds what might mend it, besides widening. The verifier then decides what is offered. */
  void propose(Finding finding, Proposals proposals);
}
