package dev.ambit.workspace;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Threads whose stacks are deep enough to parse and bind any file within the nesting limit. */
public final class Workers {
  private static final long STACK_BYTES = 256L << 20;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** Unbounded, so that paused background work never keeps a thread from urgent work. */
  private static final ExecutorService POOL =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          10,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          task -> thread("worker", task));

  private Workers() {}

  /** A daemon thread, not yet started. */
  public static Thread thread(String name, Runnable task) {
    Thread thread = new Thread(null, task, "ambit-" + name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs a task on another thread. */
  public static void start(Runnable task) {
    POOL.execute(task);
  }

  /**
   * Runs a task for each index, on all cores and on the calling thread. The first failure stops the
   * rest and is thrown here.
   */
  public static void forEach(int count, IntConsumer task) {
    Batch batch = new Batch(count, task);
    for (int i = 1; i < Math.min(CORES, count); i++) {
      POOL.execute(batch);
    }
    batch.run();
    Uninterruptibles.awaitUninterruptibly(batch.unfinished);
    Throwable failure = batch.failure;
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
    }
  }

  /** The same for each item, with the results in their order. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> task) {
    List<@Nullable R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    forEach(items.size(), i -> results.set(i, task.apply(items.get(i))));
    return ImmutableList.copyOf(results);
  }

  private static final class Batch implements Runnable {
    final int count;
    final IntConsumer task;
    final AtomicInteger next = new AtomicInteger();
    final CountDownLatch unfinished;
    volatile @Nullable Throwable failure;

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
      this.unfinished = new CountDownLatch(count);
    }

    @Override
    public void run() {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          if (failure == null) {
            task.accept(i);
          }
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        unfinished.countDown();
      }
    }
  }
}
