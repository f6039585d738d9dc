package dev.ambit.workspace;

/** Long work passes one often, and holds no lock while it does. */
@FunctionalInterface
public interface Checkpoint {
  Checkpoint NONE = () -> {};

  /**
   * Returns when the work may go on.
   *
   * @throws java.util.concurrent.CancellationException if its result is no longer wanted
   */
  void pass();
}
