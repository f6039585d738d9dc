package dev.ambit.fixes;

/** One kind of fix. {@link Fixes} lists them. */
public interface Family {
  /** Adds what might mend the problem. The verifier then decides what is offered. */
  void propose(Problem problem, Proposals proposals);
}
