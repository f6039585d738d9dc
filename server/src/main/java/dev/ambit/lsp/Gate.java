package dev.ambit.lsp;

import java.util.concurrent.CancellationException;

/** Holds background work still while the user waits for something. */
final class Gate {
  private volatile int urgent;

  synchronized void enter() {
    urgent = urgent + 1;
  }

  synchronized void leave() {
    urgent = urgent - 1;
    if (urgent == 0) {
      notifyAll();
    }
  }

  void awaitOpen() {
    if (urgent == 0) {
      return;
    }
    synchronized (this) {
      try {
        while (urgent > 0) {
          wait();
        }
      } catch (InterruptedException _) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }
}
