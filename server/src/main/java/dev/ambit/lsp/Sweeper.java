package dev.ambit.lsp;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileReport;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The one background loop. It checks the whole of the latest state, the open files first, in their
 * newest target and then in all. Then it audits it for hints. It gives way to every edit.
 */
final class Sweeper implements Runnable {
  /**
   * Closed files wait this long after an edit, so that fast typing does not keep restarting them.
   */
  private static final long QUIET_MILLIS = 40;

  /** An audit waits until typing has paused for this long. */
  private static final long AUDIT_QUIET_MILLIS = 500;

  /**
   * Each edit starts a new sweep. For this long it takes one core, and leaves the rest to the next
   * keystroke.
   */
  private static final long ONE_CORE_NANOS = 250_000_000;

  private final Session session;
  private final Status status;
  private final WorkProgress progress;
  private final Semaphore requests = new Semaphore(0);
  private final List<Consumer<Sweep>> waiting = new ArrayList<>();
  private @Nullable Sweep last;

  Sweeper(Session session, Status status) {
    this.session = session;
    this.status = status;
    this.progress = new WorkProgress(session.client());
  }

  /** There is a new state. */
  void request() {
    requests.release();
  }

  /** Hands over the sweep of the latest state: now if it is done, and else when it is. */
  void whenComplete(Consumer<Sweep> listener) {
    Sweep done;
    synchronized (this) {
      done = last;
      if (done == null || !session.isLatest(done.state())) {
        waiting.add(listener);
        return;
      }
    }
    listener.accept(done);
  }

  @Override
  public void run() {
    while (!session.isClosed()) {
      requests.acquireUninterruptibly();
      requests.drainPermits();
      State state = session.latest();
      if (state == null || isSwept(state)) {
        continue;
      }
      attempt("Checking the workspace", state, () -> finish(sweep(state)));
      attempt("Auditing the workspace", state, () -> renewHints(state));
    }
  }

  /** The workspace cannot be checked as it stands. */
  void fail(String problem) {
    status.fail(problem);
  }

  private void attempt(String name, State state, Runnable work) {
    try {
      work.run();
    } catch (CancellationException _) {
      // The state that took its place has asked for a sweep of its own.
    } catch (RuntimeException | Error e) {
      session.client().showFailure(name, e);
      if (!isSwept(state)) {
        finish(Sweep.failed(state, Client.problemOf(name, e)));
      }
    }
  }

  private void renewHints(State state) {
    if (session.isLatest(state) && session.hints().areDue(state)) {
      Checkpoint checkpoint = session.inBackground(state);
      pause(AUDIT_QUIET_MILLIS);
      checkpoint.pass();
      if (session.hints().renew(state, checkpoint)) {
        finish(checkAll(state, checkpoint));
      }
    }
  }

  /** It ends early if there is a new state. */
  private void pause(long millis) {
    if (Uninterruptibles.tryAcquireUninterruptibly(requests, millis, TimeUnit.MILLISECONDS)) {
      requests.release();
    }
  }

  /** An outdated sweep is dropped here, since it would keep old symbols alive. */
  private synchronized boolean isSwept(State state) {
    if (last != null && !session.isLatest(last.state())) {
      last = null;
    }
    return last != null || !session.isLatest(state);
  }

  private Sweep sweep(State state) {
    Snapshot snapshot = state.snapshot();
    Checkpoint checkpoint = session.inBackground(state);
    boolean loading = status.begin(snapshot);
    if (loading) {
      progress.begin();
    }
    offerOpenFiles(state, file -> snapshot.reportQuickly(file, checkpoint));
    if (!loading) {
      Uninterruptibles.sleepUninterruptibly(QUIET_MILLIS, TimeUnit.MILLISECONDS);
    }
    checkpoint.pass();
    snapshot.prepare(checkpoint);
    offerOpenFiles(state, file -> snapshot.report(file, checkpoint));
    return checkAll(state, checkpoint);
  }

  private void offerOpenFiles(State state, Function<Path, FileReport> check) {
    for (Path file : List.copyOf(state.buffers().keySet()).reversed()) {
      if (state.snapshot().reportedFiles().contains(file)) {
        session.publisher().offer(state, file, session.hints().with(state, check.apply(file)));
      }
    }
  }

  private Sweep checkAll(State state, Checkpoint checkpoint) {
    Snapshot snapshot = state.snapshot();
    List<Path> files = snapshot.reportedFiles().asList();
    Map<Path, List<Diagnostic>> found = new ConcurrentHashMap<>();
    AtomicInteger done = new AtomicInteger();
    FileReport[] reports = new FileReport[files.size()];
    long started = System.nanoTime();
    IntConsumer check =
        i -> {
          checkpoint.pass();
          FileReport report =
              snapshot.report(files.get(i), session.inBackground(state, files.get(i)));
          checkpoint.pass();
          List<Diagnostic> shown = session.hints().with(state, report);
          if (!shown.isEmpty()) {
            found.put(report.file(), shown);
          }
          session.publisher().offer(state, report.file(), shown);
          reports[i] = report;
          progress.advance(done.incrementAndGet(), files.size(), started);
        };
    int next = 0;
    while (next < files.size() && System.nanoTime() - started < ONE_CORE_NANOS) {
      check.accept(next++);
    }
    int first = next;
    Workers.forEach(files.size() - first, i -> check.accept(first + i));
    for (Path file : session.hints().renewShutOut(state, found.values())) {
      List<Diagnostic> shown = session.hints().with(state, snapshot.report(file, checkpoint));
      found.compute(file, (_, old) -> shown.isEmpty() ? null : shown);
      session.publisher().offer(state, file, shown);
    }
    Set<Path> noticed = new LinkedHashSet<>();
    for (Diagnostic notice : snapshot.notices()) {
      if (!snapshot.reportedFiles().contains(notice.location().file())) {
        found.computeIfAbsent(notice.location().file(), _ -> new ArrayList<>()).add(notice);
        noticed.add(notice.location().file());
      }
    }
    for (Path file : noticed) {
      session.publisher().offer(state, file, found.getOrDefault(file, List.of()));
    }
    return Sweep.of(state, found, Arrays.asList(reports));
  }

  private void finish(Sweep sweep) {
    List<Consumer<Sweep>> listeners;
    synchronized (this) {
      if (!session.isLatest(sweep.state())) {
        return;
      }
      last = sweep;
      listeners = List.copyOf(waiting);
      waiting.clear();
    }
    for (Consumer<Sweep> listener : listeners) {
      listener.accept(sweep);
    }
    // What a failed sweep has not reached is better stale than gone.
    if (sweep.problem() == null) {
      session.publisher().complete(sweep);
    }
    progress.end();
    status.end(sweep);
  }
}
