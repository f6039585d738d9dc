package dev.ambit.dist;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Has the server's old garbage collected. Left alone, Java's serial collector grows the heap to its
 * limit before it does that, and every edit to a declaration leaves symbols behind.
 */
public final class HeapKeeper {
  private static final long MEGABYTE = 1 << 20;
  private static final Duration INTERVAL = Duration.ofSeconds(2);

  /** A server that allocates less between two looks is idle, so nobody notices a pause. */
  private static final long IDLE_BYTES = MEGABYTE / 4;

  /** More than the young generation, which fills and empties by itself. */
  private static final long SLACK_BYTES = 16 * MEGABYTE;

  /** Below this a busy server is left alone. A workspace that loads makes little garbage. */
  private static final long BUSY_BYTES = 320 * MEGABYTE;

  private final LongSupplier used;
  private final Runnable collect;
  private long live;
  private long lastSeen;

  HeapKeeper(LongSupplier used, Runnable collect) {
    this.used = used;
    this.collect = collect;
  }

  /** Never returns. */
  public static void keepThisHeap() {
    Runtime runtime = Runtime.getRuntime();
    HeapKeeper keeper =
        new HeapKeeper(() -> runtime.totalMemory() - runtime.freeMemory(), runtime::gc);
    while (true) {
      keeper.look();
      Uninterruptibles.sleepUninterruptibly(INTERVAL);
    }
  }

  void look() {
    long now = used.getAsLong();
    boolean idle = Math.abs(now - lastSeen) < IDLE_BYTES;
    lastSeen = now;
    if (now > (idle ? live + live / 8 + SLACK_BYTES : Math.max(2 * live, BUSY_BYTES))) {
      collect.run();
      live = used.getAsLong();
    }
  }
}
