package dev.ambit.lsp;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonObject;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The one thread on which the workspace moves on. It takes the editor's messages in order, joins
 * edits that have piled up into one new state, and checks the edited files at once.
 */
final class Session {
  private final Client client;
  private final Inputs inputs;
  private final Gate gate = new Gate();
  private final Publisher publisher;
  private final Sweeper sweeper;
  private final Poller poller;
  private final Hints hints = new Hints();
  private final BlockingQueue<Task> tasks = new LinkedBlockingQueue<>();
  private final Set<Path> edited = new LinkedHashSet<>();
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile @Nullable State latest;
  private volatile boolean closed;

  private record Task(String name, Runnable work) {}

  Session(Client client, JsonObject initialize) {
    this.client = client;
    this.inputs = new Inputs(client, initialize);
    this.publisher = client.pullsDiagnostics() ? new PullPublisher(this) : new PushPublisher(this);
    this.sweeper =
        new Sweeper(
            this,
            new Status(
                client, Json.isTrue(Json.at(initialize, "initializationOptions", "status"))));
    this.poller = new Poller(this);
  }

  /** Begins to load at once. */
  void start() {
    submit("Loading", () -> {});
    Workers.thread("session", this::loop).start();
    Workers.thread("sweeper", sweeper).start();
    Workers.thread("poller", poller).start();
  }

  void close() {
    closed = true;
    tasks.add(new Task("closing", () -> {}));
    sweeper.request();
  }

  boolean isClosed() {
    return closed;
  }

  Client client() {
    return client;
  }

  Gate gate() {
    return gate;
  }

  Publisher publisher() {
    return publisher;
  }

  Sweeper sweeper() {
    return sweeper;
  }

  Hints hints() {
    return hints;
  }

  /** For work on a state that waits while the user does, and ends when there is a newer state. */
  Checkpoint inBackground(State state) {
    return inBackgroundWhile(() -> isLatest(state));
  }

  /**
   * For the check of one file, which goes on as long as it serves the latest state. Else steady
   * typing would keep a long file from ever being finished.
   */
  Checkpoint inBackground(State state, Path file) {
    return inBackgroundWhile(() -> {
      State now = latest;
      return isLatest(state)
          || (!closed && now != null && now.snapshot().sharesChecksWith(state.snapshot(), file));
    });
  }

  private Checkpoint inBackgroundWhile(BooleanSupplier wanted) {
    return () -> {
      gate.awaitOpen();
      if (!wanted.getAsBoolean()) {
        throw new CancellationException();
      }
    };
  }

  Poller poller() {
    return poller;
  }

  @Nullable State latest() {
    return latest;
  }

  @SuppressWarnings("ReferenceEquality") // Each change makes a new one.
  boolean isLatest(State state) {
    return latest == state && !closed;
  }

  /** Queues work for this session's thread. Background work waits until it is done. */
  void submit(String name, Runnable work) {
    gate.enter();
    unfinished.incrementAndGet();
    tasks.add(new Task(name, work));
  }

  /**
   * The latest state if it holds every message so far, which saves a request the wait in the queue.
   */
  @Nullable State settled() {
    return unfinished.get() == 0 ? latest : null;
  }

  /** On this session's thread only. */
  Inputs inputs() {
    return inputs;
  }

  /** On this session's thread only. */
  void edit(Path file, Buffer buffer) {
    inputs.put(file, buffer);
    edited.add(file);
  }

  /** On this session's thread only: the state that holds every input so far. */
  @CanIgnoreReturnValue
  State state() {
    State state = latest;
    if (state != null && !inputs.hasChanged()) {
      return state;
    }
    try {
      state = inputs.advance(state);
    } catch (RuntimeException | StackOverflowError e) {
      client.logFailure("Following a change", e);
      state = inputs.advance(null);
    }
    latest = state;
    sweeper.request();
    return state;
  }

  private void loop() {
    while (!closed) {
      Task task = Uninterruptibles.takeUninterruptibly(tasks);
      run(task);
      if (tasks.isEmpty() && !closed) {
        run(new Task("Checking", this::checkEdited));
      }
      unfinished.decrementAndGet();
      gate.leave();
    }
    while (tasks.poll() != null) {
      gate.leave();
    }
  }

  private void checkEdited() {
    State state = state();
    List<Path> files = new ArrayList<>(edited);
    edited.clear();
    for (Path file : files.reversed()) {
      if (state.snapshot().reportedFiles().contains(file)) {
        publisher.offer(
            state, file, hints.with(state, state.snapshot().reportQuickly(file, Checkpoint.NONE)));
      }
      if (!tasks.isEmpty()) {
        // The sweep takes the other open files first anyway.
        return;
      }
    }
  }

  private void run(Task task) {
    try {
      task.work().run();
    } catch (RuntimeException | Error e) {
      if (e instanceof Error || latest == null) {
        client.showFailure(task.name(), e);
        sweeper.fail(Client.problemOf(task.name(), e));
      } else {
        client.logFailure(task.name(), e);
      }
    }
  }
}
