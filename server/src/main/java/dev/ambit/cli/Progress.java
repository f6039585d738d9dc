package dev.ambit.cli;

import dev.ambit.explain.summary.Counts;
import dev.ambit.workspace.Checkpoint;
import java.util.concurrent.TimeUnit;

/** A line on the screen that says what is going on, and is wiped at the end. */
final class Progress implements AutoCloseable {
  private static final String WIPE = "\r\u001B[K";
  private static final long REDRAW_NANOS = 100_000_000;

  private final Terminal terminal;
  private final int total;
  private int done;
  private volatile long drawn;

  Progress(Terminal terminal, int total) {
    this.terminal = terminal;
    this.total = total;
    draw("Reading " + Counts.of(total, "file"));
  }

  /** For work that cannot tell how far it is: it shows that it goes on, and for how long. */
  Checkpoint during(String work) {
    if (!terminal.live()) {
      return Checkpoint.NONE;
    }
    long started = System.nanoTime();
    draw(work);
    return () -> {
      if (System.nanoTime() - drawn >= REDRAW_NANOS) {
        draw(work + " (" + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started) + " s)");
      }
    };
  }

  synchronized void advance() {
    done++;
    if (terminal.live() && System.nanoTime() - drawn >= REDRAW_NANOS) {
      draw("Checking " + Counts.digits(done) + " of " + Counts.of(total, "file"));
    }
  }

  @Override
  public synchronized void close() {
    draw("");
  }

  private synchronized void draw(String line) {
    if (terminal.live()) {
      terminal.err().print(WIPE + line);
      terminal.err().flush();
      drawn = System.nanoTime();
    }
  }
}
